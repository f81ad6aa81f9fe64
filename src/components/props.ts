import type * as React from 'react';
import type {
  AutocompleteOwnerState,
  AutocompleteRenderInputParams,
  AutocompleteRenderOptionState,
  AutocompleteValue,
} from '@mui/material/Autocomplete';
import type { CreateProps } from '../features/creating/props.js';
import type { FormProps } from '../features/forms/props.js';
import type { GroupProps } from '../features/groups/props.js';
import type { HintProps } from '../features/hint/props.js';
import type { ManyValuesProps } from '../features/many-values/props.js';
import type { RemoteProps } from '../features/remote/props.js';
import type { GivenProps } from '../field/fieldProps.js';
import type { CoreProps } from '../field/props.js';
import type {
  AutocompleteFieldValue,
  FieldItem,
  Flag,
  ReadonlyValue,
  ValueProps,
} from '../field/value/types.js';
import type { GetItemProps, MuiComparison, MuiProps } from '../mui/types.js';
import type { Given, IdAccessor, ValueItem } from '../options/accessors.js';
import type { AutocompleteFieldSlots, MuiSlotOwnerState, SlotProps } from './slots.js';

/** The props that the features add to MUI's, or widen. */
export interface FeatureProps<Option, GetId>
  extends
    RemoteProps<Option, NoInfer<ValueItem<Option, GetId>>>,
    CreateProps<Option>,
    ManyValuesProps<Option>,
    GroupProps<Option>,
    HintProps,
    FormProps {}

export interface KitProps<Option, GetId>
  extends CoreProps<Option, GetId>, FeatureProps<Option, GetId> {}

/** The props as the wiring sees them, where an option is any value. */
export type LooseProps = GivenProps & FeatureProps<unknown, (option: unknown) => unknown>;

interface BaseProps<
  Option,
  Multiple extends Flag,
  DisableClearable extends Flag,
  FreeSolo extends Flag,
  GetId,
>
  extends
    Omit<
      MuiProps<NoInfer<Option>, Multiple, DisableClearable, FreeSolo>,
      keyof KitProps<Option, GetId> | keyof ValueProps<Option, never, never, never>
    >,
    KitProps<Option, GetId>,
    ValueProps<
      Option,
      NoInfer<AutocompleteFieldValue<Option, Multiple, DisableClearable, FreeSolo, GetId>>,
      NoInfer<
        | AutocompleteValue<Given<ValueItem<Option, GetId>>, Multiple, DisableClearable, FreeSolo>
        | ReadonlyValue<Given<ValueItem<Option, GetId>>, Multiple, FreeSolo>
      >,
      FieldItem<Option, FreeSolo, GetId>
    > {}

/** What slots, `slotProps` callbacks and theme callbacks know of the field: its props and state. */
export interface AutocompleteFieldOwnerState<Option = unknown> extends Omit<
  BaseProps<Option, boolean, boolean, boolean, unknown>,
  Exclude<keyof ValueProps<Option, never, never, never>, 'classes'> | 'options' | 'getOptionLabel'
> {
  options: readonly Option[];
  /** The current selection, controlled or not. */
  value: unknown;
  /** The label of an option, whichever form the prop has. */
  getOptionLabel: (option: Option) => string;
  inputValue: string;
  /** The trimmed text that is being searched for. */
  query: string;
  focused: boolean;
  popupOpen: boolean;
}

/** The props that replace or adjust parts. `State` is the `ownerState` of those that are MUI's. */
interface PartProps<Option, Multiple, FreeSolo, GetId, State> {
  /**
   * Renders the text field yourself. `params` carries the field props that you set (`label`,
   * `error`, …), so spreading it on a `TextField` keeps them.
   */
  renderInput?: ((params: AutocompleteRenderInputParams) => React.ReactNode) | undefined;
  /** Renders a row yourself. Spread `props` on its element. */
  renderOption?:
    | ((
        props: React.HTMLAttributes<HTMLLIElement> & { key: React.Key },
        option: NoInfer<Option>,
        state: AutocompleteRenderOptionState,
        ownerState: State,
      ) => React.ReactNode)
    | undefined;
  /** Renders the selection inside the field yourself. With `getOptionValue` it is given ids. */
  renderValue?:
    | ((
        value: Multiple extends true
          ? FieldItem<Option, FreeSolo, GetId>[]
          : FieldItem<Option, FreeSolo, GetId>,
        getItemProps: GetItemProps<Multiple>,
        ownerState: State,
      ) => React.ReactNode)
    | undefined;
  /** The components used for MUI's parts and the kit's. */
  slots?: AutocompleteFieldSlots<NoInfer<Option>> | undefined;
  /**
   * Props for each slot, or a function of `ownerState` that returns them. They are merged with the
   * kit's: classes and `sx` add up, handlers chain, refs fork.
   */
  slotProps?: SlotProps<NoInfer<Option>, State> | undefined;
}

export interface AutocompleteFieldProps<
  Option,
  Multiple extends Flag = false,
  DisableClearable extends Flag = false,
  FreeSolo extends Flag = false,
  GetId extends IdAccessor<Option> = undefined,
>
  extends
    BaseProps<Option, Multiple, DisableClearable, FreeSolo, GetId>,
    PartProps<Option, Multiple, FreeSolo, GetId, MuiSlotOwnerState<NoInfer<Option>>> {
  /** A ref to the root element. */
  ref?: React.Ref<HTMLDivElement> | undefined;
}

/** MUI's type for a `getOptionValue` that is not used. */
type NoMuiIds = (option: never) => never;

/** The field's props, which also take a `ref` and callbacks that are typed for MUI's component. */
export interface FieldOrMuiProps<
  Option,
  Multiple extends Flag,
  DisableClearable extends Flag,
  FreeSolo extends Flag,
  GetId,
>
  extends
    Omit<
      BaseProps<Option, Multiple, DisableClearable, FreeSolo, GetId | NoMuiIds>,
      'isOptionEqualToValue'
    >,
    PartProps<
      Option,
      Multiple,
      FreeSolo,
      GetId,
      MuiSlotOwnerState<NoInfer<Option>> &
        NoInfer<AutocompleteOwnerState<Option, Multiple, DisableClearable, FreeSolo>>
    > {
  ref?: React.Ref<HTMLDivElement> | React.RefObject<unknown> | undefined;
  /** Replaces the comparison by key. It runs for each pair, so prefer `getOptionKey`. */
  isOptionEqualToValue?: MuiComparison<Option, FieldItem<Option, FreeSolo, GetId>> | undefined;
}

/** What a theme's `defaultProps` may set and its `variants` may test. */
export type ThemeProps = Partial<
  AutocompleteFieldProps<Record<string, never>, boolean, boolean, boolean, string>
> &
  Partial<Pick<AutocompleteFieldOwnerState, 'focused' | 'popupOpen' | 'query'>>;
