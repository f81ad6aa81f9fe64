import type { FieldValues, UseControllerProps, Validate } from 'react-hook-form';
import { isObject } from '../utils/guards.js';
import type { UseRhfAutocompleteParameters } from './types.js';

type Rules = NonNullable<UseControllerProps['rules']>;

/** The message for an empty field, or `undefined` if it may be empty. */
export function requiredMessage(
  { required, rules }: UseRhfAutocompleteParameters,
  fallback: string,
) {
  const rule = required ?? rules?.required;
  const [isOn, message] = isObject(rule) ? [rule.value, rule.message] : [rule, rule];
  return isOn ? (typeof message === 'string' && message) || fallback : undefined;
}

// react-hook-form keeps an earlier rule unless it is set to `undefined`.
const NO_RULES = {
  min: undefined,
  max: undefined,
  minLength: undefined,
  maxLength: undefined,
  pattern: undefined,
  validate: undefined,
};

/** The app's rules and the kit's. Where both have the same name, the kit's runs first. */
export function joinRules(
  { rules, disabled }: UseRhfAutocompleteParameters,
  own: Record<string, (value: unknown) => true | string>,
): Rules {
  // react-hook-form's `required` would reject the ids `false` and `''`.
  const base = { ...rules, required: false };
  if (disabled) {
    // The user cannot correct a disabled field.
    return { ...base, ...NO_RULES };
  }
  const given =
    typeof rules?.validate === 'function' ? { validate: rules.validate } : rules?.validate;
  const validate: Record<string, Validate<unknown, FieldValues>> = { ...own, ...given };
  for (const [name, rule] of Object.entries(own)) {
    validate[name] = (value, values) => {
      const result = rule(value);
      return result === true ? given?.[name]?.(value, values) : result;
    };
  }
  return { ...base, validate };
}
