'use client';
import * as React from 'react';
import { isSameList } from '../../utils/arrays.js';
import { afterChange, afterValue, startEchoes, withoutSent, type KeyedItems } from './echoes.js';

/** How long an `optimistic` field waits for the app to follow. */
const PATIENCE_MS = 5000;

/** Follows the changes that are on their way back as the value. */
export function useEchoes(keys: readonly unknown[], isOptimistic: boolean) {
  const [stored, setEchoes] = React.useState(() => startEchoes(keys));
  const echoes =
    stored.given === keys || isSameList(stored.given, keys) ? stored : afterValue(stored, keys);
  if (echoes !== stored) {
    setEchoes(echoes);
  }

  const { sent } = echoes;
  React.useEffect(() => {
    if (!isOptimistic || sent.length === 0) {
      return undefined;
    }
    const timer = setTimeout(setEchoes, PATIENCE_MS, withoutSent);
    return () => clearTimeout(timer);
  }, [isOptimistic, sent]);

  return {
    /** What to show in place of the value, if anything. */
    optimistic: isOptimistic ? sent.at(-1) : undefined,
    isEcho: echoes.isEcho || (isOptimistic && sent.length > 0),
    overwrites: echoes.overwrites,
    send: (change: KeyedItems) => setEchoes((last) => afterChange(last, change)),
    forget: () => setEchoes(withoutSent),
  };
}
