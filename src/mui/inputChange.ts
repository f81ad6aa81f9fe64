import type * as React from 'react';
import type { AutocompleteInputChangeReason } from '@mui/material/Autocomplete';

export type InputChange = 'typed' | 'cleared' | 'blurred' | 'valueChanged' | 'disabled' | 'reset';

/** Names the cause of a call of MUI's `onInputChange`, which it tells partly by the kind of no event. */
export function nameInputChange(
  event: React.SyntheticEvent | null | undefined,
  reason: AutocompleteInputChangeReason,
): InputChange {
  // From MUI's render, when a field is disabled while it has the focus.
  if (event === undefined) {
    return 'disabled';
  }
  // From its effect that follows the value, which may be late.
  if (event === null) {
    return 'valueChanged';
  }
  const names = { input: 'typed', clear: 'cleared', blur: 'blurred' } as const;
  return names[reason as keyof typeof names] ?? 'reset';
}
