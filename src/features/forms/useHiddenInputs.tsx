'use client';
import * as React from 'react';
import type { Reads } from '../../field/field.js';
import { isSameList, NONE } from '../../utils/arrays.js';
import type { FormProps } from './props.js';
import { toFormTexts } from './toFormTexts.js';
import { useChangeEvent } from './useChangeEvent.js';
import type { ControlRef } from './useFormEvent.js';

// To place a new child, React passes over all the new siblings after it. Blocks keep those few.
const BLOCK_SIZE = 500;

interface BlockProps {
  name: string;
  form: string | undefined;
  texts: readonly string[];
}

const Block = React.memo(
  function Block({ name, form, texts }: BlockProps) {
    return (
      <span>
        {texts.map((text, index) => (
          <input key={index} type="hidden" name={name} form={form} value={text} />
        ))}
      </span>
    );
  },
  (a, b) => a.name === b.name && a.form === b.form && isSameList(a.texts, b.texts),
);

/** The control's `form` attribute. It is read from the element, since `renderInput` may set it. */
function useFormAttribute(controlRef: ControlRef, isNeeded: boolean): string | undefined {
  const [form, setForm] = React.useState<string>();
  // eslint-disable-next-line react-hooks/exhaustive-deps -- any render may change the attribute
  React.useEffect(() => {
    const next = controlRef.current?.getAttribute('form') ?? undefined;
    if (isNeeded && next !== form) {
      setForm(next);
    }
  });
  return form;
}

/** The inputs that submit the selection, and the element that tells the form of a change. */
export function useHiddenInputs(
  field: Reads<'mapping' | 'selection', FormProps>,
  controlRef: ControlRef,
): React.ReactNode {
  const { props, mapping, selection } = field;
  const { name, disabled } = props;
  const items = name ? selection.wholeItems : NONE;
  const texts = React.useMemo(() => toFormTexts(items, mapping), [items, mapping]);
  const form = useFormAttribute(controlRef, Boolean(name));
  const selectRef = useChangeEvent(field, texts);

  if (!name) {
    return null;
  }
  const blockCount = disabled ? 0 : Math.ceil(texts.length / BLOCK_SIZE);
  return (
    <span hidden>
      {Array.from({ length: blockCount }, (_, index) => (
        <Block
          key={index}
          name={name}
          form={form}
          texts={texts.slice(index * BLOCK_SIZE, (index + 1) * BLOCK_SIZE)}
        />
      ))}
      {/* React ignores `change` from a hidden input. The role keeps it out of queries for the field. */}
      <select ref={selectRef} form={form} role="none" tabIndex={-1} />
    </span>
  );
}
