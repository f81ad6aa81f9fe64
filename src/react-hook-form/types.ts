import type * as React from 'react';
import type { AutocompleteChangeReason } from '@mui/material/Autocomplete';
import type {
  Control,
  FieldPath,
  FieldPathValue,
  FieldValues,
  UseControllerProps,
} from 'react-hook-form';
import type { BoundProps } from '../features/forms/props.js';
import type { AutocompleteFieldValue, Flag } from '../field/value/types.js';
import type { AutocompleteFieldLocaleText } from '../locale/localeText.js';

export interface BindingProps<Values extends FieldValues, Name extends FieldPath<Values>, Output> {
  /** The path of the field in the form. */
  name: Name;
  /** The form's `control`. Optional under a `FormProvider`. */
  control?: Control<Values, never, Output> | Control<Values, unknown, Output> | undefined;
  /** Validation rules, as for `Controller`. A form with a resolver ignores them. */
  rules?: NoInfer<UseControllerProps<Values, Name>['rules']> | undefined;
  /**
   * Marks the label and, in a form without a resolver, rejects an empty selection.
   * A string is the message.
   * @default false
   */
  required?: boolean | string | undefined;
  /** The first value, if the form's `defaultValues` has none. */
  defaultValue?: NoInfer<FieldPathValue<Values, Name>> | undefined;
  /**
   * Removes the value from the form when the field unmounts.
   * @default false
   */
  shouldUnregister?: boolean | undefined;
}

/**
 * Makes `name` an error unless the form can hold, at that path, what the field would put there.
 * It is read out of an object so that a generic component, where the type is not known, passes.
 */
export type FittingName<Values extends FieldValues, Name extends FieldPath<Values>, Value> = ([
  NonNullable<Value>,
] extends [FieldPathValue<Values, Name>]
  ? { props: unknown }
  : {
      props: { name: { 'The type at this path must accept the value of the field': Value } };
    })['props'];

/**
 * The value that the path must accept. A misspelt `getOptionValue` leaves `GetId` as any accessor or
 * none, and that is no fault of `name`.
 */
export type BoundValue<
  Option,
  Multiple extends Flag,
  DisableClearable extends Flag,
  FreeSolo extends Flag,
  GetId,
> = [((option: unknown) => never) | undefined] extends [GetId]
  ? never
  : AutocompleteFieldValue<Option, Multiple, DisableClearable, FreeSolo, GetId>;

type ChangeHandler<Value> = (
  event: React.SyntheticEvent,
  value: Value,
  reason: AutocompleteChangeReason,
  details?: { option: unknown; options?: unknown[] },
) => void;

/** A list is never `null`, but a single value is once it is cleared. */
type Changed<Stored> = [NonNullable<Stored>] extends [readonly unknown[]]
  ? NonNullable<Stored>
  : NonNullable<Stored> | null;

export interface UseRhfAutocompleteParameters<
  Values extends FieldValues = FieldValues,
  Name extends FieldPath<Values> = FieldPath<Values>,
  Output = Values,
> extends BindingProps<Values, Name, Output> {
  /** Disables the field. Its value stays in the form, and is submitted. */
  disabled?: boolean | undefined;
  /** Shown while there is no error. */
  helperText?: React.ReactNode;
  /** Shows the field as invalid even if the form finds nothing wrong. */
  error?: boolean | undefined;
  /** Replaces some of the kit's texts, such as `required`. */
  localeText?: Partial<AutocompleteFieldLocaleText> | undefined;
  /** Called after the form has the new value. */
  onChange?: ChangeHandler<NoInfer<Changed<FieldPathValue<Values, Name>>>> | undefined;
  /** Called for each blur inside the field, as the field's own `onBlur` is. */
  onBlur?: React.FocusEventHandler<HTMLDivElement> | undefined;
}

/** Props to spread on any component of the kit. */
export interface UseRhfAutocompleteResult<Stored = unknown> extends BoundProps {
  name: string;
  value: unknown extends Stored
    ? never
    : [NonNullable<Stored>] extends [readonly (infer Item)[]]
      ? Item[]
      : Exclude<Stored, undefined>;
  onChange: ChangeHandler<Changed<Stored>>;
  onBlur: React.FocusEventHandler<HTMLDivElement>;
  required: boolean;
  disabled: boolean | undefined;
  error: boolean | undefined;
  helperText: React.ReactNode;
  localeText: Partial<AutocompleteFieldLocaleText> | undefined;
}
