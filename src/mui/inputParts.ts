// The parts of a text field are `InputProps` and its kin in MUI 5, and `slotProps` in 9. Between
// those, TextField takes both, and `renderInput` is given the first.
import type { AnyProps } from '../utils/props.js';
import { isMui5 } from './versions.js';

export interface InputParts {
  input?: AnyProps;
  htmlInput?: AnyProps;
  inputLabel?: AnyProps;
}

/** Splits `renderInput` params or TextField props of any version into its parts and the rest. */
export function splitInputParts(props: object): [parts: InputParts & AnyProps, rest: AnyProps] {
  const { InputProps, inputProps, InputLabelProps, slotProps, ...rest } = props as Record<
    string,
    AnyProps | undefined
  >;
  const parts = { input: InputProps, htmlInput: inputProps, inputLabel: InputLabelProps };
  return [{ ...parts, ...slotProps }, rest];
}

/** The parts as props: under the names that `params` has, if given, or else for a TextField. */
export function joinInputParts(parts: InputParts, params?: object): AnyProps {
  return (params ? 'InputProps' in params : isMui5)
    ? { InputProps: parts.input, inputProps: parts.htmlInput, InputLabelProps: parts.inputLabel }
    : { slotProps: parts };
}
