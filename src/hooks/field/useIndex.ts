'use client';
import * as React from 'react';
import { runInSlices, type Pass } from '../../utils/pass.js';

/** Gets ahead with a pass while the user has yet to type. */
export function useWarmUp(pass: Pass | undefined, enabled: boolean): void {
  React.useEffect(() => (pass && enabled ? runInSlices(pass) : undefined), [pass, enabled]);
}
