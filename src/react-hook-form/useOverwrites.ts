'use client';
import * as React from 'react';
import { unstable_useEnhancedEffect as useEnhancedEffect } from '@mui/material/utils';
import type { Control } from 'react-hook-form';
import { useLatestCallback } from '../field/useLatest.js';
import {
  isReset,
  keepsDirtyAndDefaults,
  listenToForm,
  readDirtyFields,
  readValue,
  takeWrite,
} from './formInternals.js';

/**
 * Calls back when the app sets the field or resets the form, but not for a reset that keeps what the
 * user has entered. A reset may set each field first, so the verdict on that waits for the render.
 */
export function useOverwrites(
  control: Control,
  name: string,
  isChanging: React.RefObject<boolean>,
  onOverwrite: () => void,
): () => boolean {
  const [, rerender] = React.useReducer((count: number) => count + 1, 0);
  const overwritten = React.useRef<string>(undefined);
  const tell = useLatestCallback(onOverwrite);

  useEnhancedEffect(() => {
    // A field array may have moved this field away from that name.
    const isThisField = overwritten.current === name;
    overwritten.current = undefined;
    if (isThisField) {
      tell();
    }
  });

  // Not a passive effect, which ends when the field is hidden.
  React.useInsertionEffect(() => {
    // Setting a parent replaces that object, while setting a sibling changes it in place.
    const parentPath = name.slice(0, Math.max(0, name.lastIndexOf('.')));
    const readParent = () => (parentPath ? readValue(control, parentPath).value : undefined);
    let parent = readParent();
    let last: { hasNewValues: boolean; dirtyFields?: unknown } = { hasNewValues: false };
    takeWrite(control, name);

    return listenToForm(control, (news) => {
      const isParentSet = parent !== readParent();
      // The user's own changes come with a `type`.
      const isSet =
        takeWrite(control, name) ||
        isParentSet ||
        (news.name === name && 'values' in news && !news.type);
      parent = readParent();

      if (isReset(news)) {
        // `keepValues` sends no values first, and `keepDirtyValues` sends the same dirty fields.
        const keepsInput =
          !last.hasNewValues ||
          news.dirtyFields === last.dirtyFields ||
          keepsDirtyAndDefaults(control);
        overwritten.current = undefined;
        if (!keepsInput && !isChanging.current) {
          tell();
        }
      } else if (isSet && !isChanging.current) {
        overwritten.current = name;
        rerender();
      }
      last = {
        hasNewValues: 'values' in news && news.name === undefined && !('isLoading' in news),
        dirtyFields: readDirtyFields(control),
      };
    });
  }, [control, name, isChanging, tell]);

  /** Whether the field was set, and has yet to hear of it. */
  return () => overwritten.current === name;
}
