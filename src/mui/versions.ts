// Everything that differs between MUI 7 and MUI 9.
import { omitUndefined, type AnyProps } from '../utils/props.js';

export interface InputParts {
  input?: AnyProps;
  htmlInput?: AnyProps;
  inputLabel?: AnyProps;
}

/** Splits `renderInput` params or TextField props of either version into its parts and the rest. */
export function splitInputParts(props: object): [parts: InputParts & AnyProps, rest: AnyProps] {
  const { InputProps, inputProps, InputLabelProps, slotProps, ...rest } = props as Record<
    string,
    AnyProps | undefined
  >;
  const parts = { input: InputProps, htmlInput: inputProps, inputLabel: InputLabelProps };
  return [{ ...parts, ...slotProps }, rest];
}

/** Puts the parts back under the names that the installed version gave in `params`. */
export function joinInputParts(params: object, parts: InputParts): AnyProps {
  return 'InputProps' in params
    ? { InputProps: parts.input, inputProps: parts.htmlInput, InputLabelProps: parts.inputLabel }
    : { slotProps: parts };
}

/** Moves the props that MUI 7 deprecates to the slots that replace them. */
export function upgradeDeprecatedProps<Props extends object>(given: Props): Props {
  const props = given as Record<string, object | undefined>;
  const {
    ChipProps: chip,
    ListboxComponent: component,
    ListboxProps: listbox,
    PaperComponent: paper,
    PopperComponent: popper,
    componentsProps,
    renderTags,
    ...rest
  } = props;
  if (!(chip || component || listbox || paper || popper || componentsProps || renderTags)) {
    return given;
  }
  return {
    ...rest,
    renderValue: (props.multiple && renderTags) || props.renderValue,
    slots: { ...omitUndefined({ paper, popper }), ...props.slots },
    slotProps: {
      chip,
      listbox: { component, ...listbox },
      ...componentsProps,
      ...props.slotProps,
    },
  } as Props;
}
