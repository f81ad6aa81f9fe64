/** What can stand for an option in a value, or tell options apart. */
export type OptionId = string | number | bigint | boolean;

/**
 * A type that is `never` has yet to be inferred from an inline function. Until it is, a prop that
 * the user gives of that type must accept anything.
 */
export type Given<T> = [T] extends [never] ? unknown : T;

type PropertyNames<Option, Result> = Option extends object
  ? {
      names: {
        [Name in keyof Option]-?: Option[Name] extends Result ? Name : never;
      }[keyof Option] &
        string;
    }
  : { names: never };

/**
 * The names of the properties of `Option` that hold a `Result`. They are read out of an object so
 * that TypeScript uses the constraint of an `Option` that is a type parameter.
 */
type PropertyName<Option, Result> = [Option] extends [never]
  ? string
  : PropertyNames<Option, Result>['names'];

/** The name of a property of the option, or a function of the option. */
export type Accessor<Option, Result> =
  NoInfer<PropertyName<Option, Result>> | ((option: Option) => Result);

/** The type of `getOptionValue`. `undefined` means that the value holds whole options. */
export type IdAccessor<Option> = Accessor<Option, OptionId> | undefined;

/**
 * What the value holds for one option: the option itself, or its id. It tests only `GetId`, so it
 * resolves inside a generic component too.
 */
export type ValueItem<Option, GetId> = GetId extends (option: never) => infer Id
  ? Id
  : GetId extends string
    ? Option[GetId & keyof Option]
    : Option;

/**
 * Where in the text a word of the query may match.
 * `'start'` wants the whole query at the start; `'fuzzy'` adds acronyms and letters in order.
 */
export type MatchMode = 'contains' | 'wordStart' | 'start' | 'fuzzy';
