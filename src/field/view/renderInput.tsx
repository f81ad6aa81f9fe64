import * as React from 'react';
import type { AutocompleteRenderInputParams } from '@mui/material/Autocomplete';
import TextField, { type TextFieldVariants } from '@mui/material/TextField';
import { joinInputParts, splitInputParts, type InputParts } from '../../mui/inputParts.js';
import { classOf } from '../../slots/classes.js';
import { mergeProps, resolveSlotProps } from '../../slots/mergeProps.js';
import { together } from '../../slots/together.js';
import { omitUndefined, type AnyProps } from '../../utils/props.js';
import type { OwnerState } from '../ownerState.js';
import { SteadyButtons } from './SteadyButtons.js';

const besideEachOther = (first: unknown, second: unknown) =>
  first && second ? together(first as React.ReactNode, second as React.ReactNode) : first || second;

/** Adds the user's props to the parts of the text field, without losing what makes it work. */
function mergeParts(own: InputParts, added: AnyProps, ownerState: OwnerState): AnyProps {
  const resolve = (slotProps: unknown) => resolveSlotProps(slotProps, ownerState);
  const { inputProps, slotProps, startAdornment, endAdornment, ...input } =
    resolve(added.input) ?? {};
  // MUI has three ways to reach the `input` element, and each would replace the others.
  const { input: nestedInput, ...inputSlotProps } = (slotProps ?? {}) as AnyProps;
  const htmlInputs = [added.htmlInput, inputProps, nestedInput].map(resolve);
  return {
    ...added,
    inputLabel: mergeProps(own.inputLabel!, resolve(added.inputLabel)),
    input: mergeProps(own.input!, input, {
      slotProps: slotProps && inputSlotProps,
      startAdornment: besideEachOther(startAdornment, own.input!.startAdornment),
      endAdornment: besideEachOther(endAdornment, own.input!.endAdornment),
    }),
    htmlInput: mergeProps(own.htmlInput!, ...htmlInputs, { value: own.htmlInput!.value }),
  };
}

/** An app that renders the buttons, or takes them apart in `renderInput`, gets MUI's own element. */
function steadyButtons(adornment: unknown, { renderInput, slots }: OwnerState) {
  const isOwn =
    !renderInput && !slots?.textField && !slots?.clearIndicator && !slots?.popupIndicator;
  return isOwn && React.isValidElement<AnyProps>(adornment) ? (
    <SteadyButtons>{adornment}</SteadyButtons>
  ) : (
    adornment
  );
}

/** The kit's props for the text field and for its parts. */
export type InputAdditions = AnyProps &
  Omit<InputParts, 'input'> & {
    icon: React.ReactNode;
    spinner: React.ReactNode;
    /** By the name of a handler of the `input`, a test for the events that MUI must not receive. */
    withheld: Record<string, (event: never) => boolean>;
  };

function withhold(props: AnyProps, tests: InputAdditions['withheld']): AnyProps {
  const guarded = { ...props };
  for (const name in tests) {
    guarded[name] = (event: never) =>
      tests[name]!(event) || (props[name] as (event: never) => void)(event);
  }
  return guarded;
}

export const asTextFieldVariant = (variant: unknown): TextFieldVariants | undefined =>
  (['outlined', 'filled', 'standard'] as const).find((name) => name === variant);

/** Renders the text field, through `renderInput` if there is one. */
export function renderInput(
  params: AutocompleteRenderInputParams,
  ownerState: OwnerState,
  { htmlInput, inputLabel, icon, spinner, withheld, ...additions }: InputAdditions,
): React.ReactNode {
  const [muiParts, muiProps] = splitInputParts(params);
  const parts = {
    input: {
      ...muiParts.input,
      ...(icon && { startAdornment: icon }),
      endAdornment: besideEachOther(
        spinner,
        steadyButtons(muiParts.input!.endAdornment, ownerState),
      ),
    },
    inputLabel: { ...muiParts.inputLabel, ...inputLabel },
    htmlInput: mergeProps(withhold(muiParts.htmlInput!, withheld), htmlInput),
  };
  const variant = asTextFieldVariant(additions.variant);
  const props = { ...muiProps, ...omitUndefined({ ...additions, variant }) };

  if (ownerState.renderInput) {
    return ownerState.renderInput({ ...params, ...props, ...joinInputParts(parts, params) });
  }

  const Custom = ownerState.slots?.textField as React.ElementType | undefined;
  const Slot = Custom ?? TextField;
  const added = resolveSlotProps(ownerState.slotProps?.textField, ownerState);
  const [addedParts, addedProps] = splitInputParts(added ?? {});
  return (
    <Slot
      {...mergeProps(props, { className: classOf(ownerState, 'textField') }, addedProps)}
      {...joinInputParts(added ? mergeParts(parts, addedParts, ownerState) : parts)}
      {...(Custom && { ownerState })}
    />
  );
}
