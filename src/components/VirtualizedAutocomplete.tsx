'use client';
import type { FieldComponent } from './signatures.js';
import { withDefaults } from './withDefaults.js';

/** `AutocompleteField` that mounts only the rows in view, however few options it has. */
export const VirtualizedAutocomplete = withDefaults('VirtualizedAutocomplete', {
  virtualize: true,
}) as FieldComponent;
