'use client';
import * as React from 'react';
import type { LooseProps } from '../components/props.js';
import { useAsyncProps } from '../components/useAsyncProps.js';
import { useAutocompleteField } from '../components/useAutocompleteField.js';
import { toItems } from '../field/value/useValue.js';
import { FieldRoot } from '../field/view/FieldRoot.js';
import { mergeProps } from '../slots/mergeProps.js';
import { cellStyles, renderCellMessage, cellSlotProps } from './editorParts.js';
import type { ColumnProps, EditCell } from './grid.js';
import type { Labels } from './labels.js';
import { useCellFocus } from './useCellFocus.js';
import { useCellValue } from './useCellValue.js';
import { useColumnCreation } from './useColumnCreation.js';
import { useExit } from './useExit.js';

interface EditorProps {
  cell: EditCell;
  labels: Labels;
  props: ColumnProps;
}

const isPick = (reason: string) => reason === 'selectOption' || reason === 'createOption';

/** The field in a cell that is being edited. */
export function Editor({ cell, labels, props }: EditorProps): React.JSX.Element {
  const { api, id, colDef, hasFocus } = cell;
  const { value, wasBlanked } = useCellValue(cell, labels, props);
  const [open, setOpen] = React.useState(hasFocus && !wasBlanked && api.getRowMode(id) !== 'edit');
  const [isSearching, setIsSearching] = React.useState(false);
  const [root, setRoot] = React.useState<HTMLElement | null>(null);
  const creation = useColumnCreation(cell, labels, props, () => exit.finish());

  const defaults: Partial<LooseProps> = {
    'aria-label': colDef.headerName || cell.field,
    variant: 'standard',
    size: 'small',
    forcePopupIcon: false,
    // With nothing typed, Enter must not put the first option in place of the value.
    autoHighlight: isSearching,
    createOnBlur: props.freeSolo || undefined,
    error: Boolean(cell.error),
    sx: cellStyles,
  };

  const handlers: Partial<LooseProps> = {
    onChange(event, next, reason) {
      for (const item of field.mapping.usesIds ? toItems(next, props.multiple) : []) {
        labels.store.options.set(item, field.selection.optionOf(item) ?? labels.optionOf(item));
      }
      void api.setEditCellValue({ id, field: cell.field, value: next });
      if (isPick(reason)) {
        exit.onPick(event);
      }
    },
    onOpen: () => setOpen(true),
    onClose(event, reason) {
      setOpen(false);
      // Picking the same option again changes nothing.
      if (isPick(reason)) {
        exit.onPick(event);
      }
    },
    onInput: () => exit.cancel(),
  };

  const wired: ReturnType<typeof useAutocompleteField> = useAutocompleteField(
    {
      ...(mergeProps(defaults, props, handlers) as unknown as LooseProps),
      ...creation,
      value,
      open,
      resolveOptions: labels.resolve,
      // The column makes the request, and reports its failure.
      onResolveError: () => {},
      slotProps: cellSlotProps(props),
      // As in a form library, a saved `''` is no selection.
      formBinding: React.useRef(null),
    },
    { isColumn: true },
  );
  const { muiProps, field, entered } = wired;
  const exit: ReturnType<typeof useExit> = useExit(cell, field, entered);

  if (isSearching !== (field.query.text !== '')) {
    setIsSearching(!isSearching);
  }

  useCellFocus(hasFocus, field);

  return (
    <React.Fragment>
      <FieldRoot {...muiProps} ref={setRoot} />
      {entered.message && !open && renderCellMessage(entered.message, root)}
    </React.Fragment>
  );
}

export function AsyncEditor({ props, ...other }: EditorProps): React.JSX.Element {
  const fieldProps = useAsyncProps({ ...props, loadOptions: props.loadOptions! });
  return <Editor {...other} props={fieldProps as unknown as ColumnProps} />;
}
