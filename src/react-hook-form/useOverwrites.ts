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
 * user has entered. A reset may set each field first, so a set is only reported after the render.
 */
export function useOverwrites(
  control: Control,
  name: string,
  isChanging: React.RefObject<boolean>,
  onOverwrite: () => void,
): () => boolean {
  const [, rerender] = React.useReducer((count: number) => count + 1, 0);
  const overwrittenName = React.useRef<string>(undefined);
  const notify = useLatestCallback(onOverwrite);

  useEnhancedEffect(() => {
    // A field array may have moved this field away from that name.
    const isThisField = overwrittenName.current === name;
    overwrittenName.current = undefined;
    if (isThisField) {
      notify();
    }
  });

  // Not a passive effect, which is cleaned up when the field is hidden.
  React.useInsertionEffect(() => {
    // Setting a parent replaces that object, while setting a sibling changes it in place.
    const parentPath = name.slice(0, Math.max(0, name.lastIndexOf('.')));
    const readParent = () => (parentPath ? readValue(control, parentPath).value : undefined);
    let parent = readParent();
    let last: { hasNewValues: boolean; dirtyFields?: unknown } = { hasNewValues: false };
    takeWrite(control, name);

    return listenToForm(control, (update) => {
      const isParentSet = parent !== readParent();
      // The user's own changes come with a `type`.
      const isSet =
        takeWrite(control, name) ||
        isParentSet ||
        (update.name === name && 'values' in update && !update.type);
      parent = readParent();

      if (isReset(update)) {
        // `keepValues` sends no values first, and `keepDirtyValues` sends the same dirty fields.
        const keepsInput =
          !last.hasNewValues ||
          update.dirtyFields === last.dirtyFields ||
          keepsDirtyAndDefaults(control);
        overwrittenName.current = undefined;
        if (!keepsInput && !isChanging.current) {
          notify();
        }
      } else if (isSet && !isChanging.current) {
        overwrittenName.current = name;
        rerender();
      }
      last = {
        hasNewValues: 'values' in update && update.name === undefined && !('isLoading' in update),
        dirtyFields: readDirtyFields(control),
      };
    });
  }, [control, name, isChanging, notify]);

  /** Whether the app has set the field, and `onOverwrite` is still to be called. */
  return () => overwrittenName.current === name;
}
