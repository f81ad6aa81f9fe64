/** What can stand for an option in a value, or tell options apart. */
export type OptionId = string | number | bigint | boolean;

/**
 * A type that is `never` has yet to be inferred from an inline function. Until it is, a prop that
 * the user gives of that type must accept anything.
 */
export type Given<T> = [T] extends [never] ? unknown : T;

/** The names of the properties of `Option` that hold a `Result`. */
type PropertyName<Option, Result> = [Option] extends [never]
  ? string
  : Option extends object
    ? { [Name in keyof Option]-?: Option[Name] extends Result ? Name : never }[keyof Option] &
        string
    : never;

/** The name of a property of the option, or a function of the option. */
export type Accessor<Option, Result> =
  NoInfer<PropertyName<Option, Result>> | ((option: Option) => Result);

/** The type of `getOptionValue`. `undefined` means that the value holds whole options. */
export type IdAccessor<Option> = Accessor<Option, OptionId> | undefined;

/** What the value holds for one option: the option itself, or its id. */
export type ValueItem<Option, GetId> = [Option] extends [never]
  ? never
  : GetId extends (option: never) => infer Id
    ? Id
    : GetId extends keyof Option
      ? Option[GetId]
      : Option;

/**
 * Where in the text a word of the query may match.
 * `'start'` wants the whole query at the start; `'fuzzy'` adds acronyms and letters in order.
 */
export type MatchMode = 'contains' | 'wordStart' | 'start' | 'fuzzy';

/** Group names in the order to show them, or a function that compares two names. */
export type GroupOrder = readonly (string | number)[] | ((a: string, b: string) => number);
