'use client';
import * as React from 'react';
import { useEventCallback } from '@mui/material/utils';
import { isSameProps, type AnyProps } from '../../utils/props.js';
import { useStableValue } from '../useStableValue.js';

type Element = React.ReactElement<AnyProps>;
type Handler = (event: React.SyntheticEvent) => void;

const buttonsOf = (adornment: Element) =>
  [adornment.props.children].flat() as Array<Element | null>;

/** MUI's `ownerState` is full of new functions and objects. Styles go by its flags, and its value. */
const isSameState = (a: AnyProps, b: AnyProps) =>
  isSameProps(
    a,
    b,
    (name) => name === 'inputValue' || (name !== 'value' && Object(b[name]) === b[name]),
  );

function isSameButton(a: Element | null | undefined, b: Element | null | undefined): boolean {
  if (!a || !b) {
    return a === b;
  }
  const iconOf = (button: Element) => button.props.children as Element | undefined;
  const isSameIcon =
    iconOf(a)?.type === iconOf(b)?.type &&
    React.isValidElement(iconOf(b)) &&
    isSameProps(iconOf(a)!.props, iconOf(b)!.props);
  return (
    a.type === b.type &&
    isSameProps(
      a.props,
      b.props,
      (name) => name === 'onClick' || name === 'ownerState' || (name === 'children' && isSameIcon),
    )
  );
}

function looksTheSame(a: Element, b: Element): boolean {
  const buttons = buttonsOf(a);
  return (
    isSameState(a.props.ownerState as AnyProps, b.props.ownerState as AnyProps) &&
    buttonsOf(b).every((button, index) => isSameButton(buttons[index], button))
  );
}

/**
 * MUI's clear and popup buttons are a third of its cost, and it gives them new handlers on every
 * render. Here they render only when their looks change, and a click goes to the latest handler.
 */
export function SteadyButtons({ children: next }: { children: Element }): React.JSX.Element {
  const click = useEventCallback((event: React.SyntheticEvent, index: number) =>
    (buttonsOf(next)[index]?.props.onClick as Handler | undefined)?.(event),
  );
  const adornment = useStableValue(next, looksTheSame);
  return React.useMemo(() => {
    const buttons = buttonsOf(adornment).map(
      (button, index) =>
        button &&
        React.cloneElement(button, {
          onClick: (event: React.SyntheticEvent) => click(event, index),
        }),
    );
    return React.cloneElement(adornment, undefined, ...buttons);
  }, [adornment, click]);
}
