import type { Mapping } from '../../options/mapping.js';
import { isObject } from '../../utils/guards.js';

/** What a form submits for each item of the value: its id, else its key, else its label. */
export const toFormTexts = (items: readonly unknown[], mapping: Mapping): string[] =>
  items.map((item) =>
    String(isObject(item) ? (mapping.getOwnKey(item) ?? mapping.getLabel(item)) : item),
  );
