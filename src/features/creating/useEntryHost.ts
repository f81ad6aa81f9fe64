'use client';
import * as React from 'react';
import { unstable_useEnhancedEffect as useEnhancedEffect } from '@mui/material/utils';
import type { Reads } from '../../field/field.js';
import { useLatestCallback } from '../../field/useLatest.js';
import { selectText } from '../../utils/dom.js';
import type { Host } from './entries/createRunner.js';
import type { Effect } from './entries/machineTypes.js';
import type { TextRules } from './entryRules.js';
import type { CreateProps } from './props.js';
import type { CreatedOptions } from './useCreatedOptions.js';
import type { EntryQueue } from './useEntryQueue.js';
import { create, lookUp } from './work.js';

type Parts = 'state' | 'mapping' | 'source' | 'selection' | 'input' | 'picking';

/** Ties the machine to the field: it runs the effects, and tells of what each render brings. */
export function useEntryHost(
  {
    props,
    state,
    mapping,
    source,
    selection,
    input,
    picking,
    options,
  }: Reads<Parts, CreateProps<unknown>> & { options: CreatedOptions },
  { state: { note }, runner }: EntryQueue,
  rules: TextRules,
): void {
  const { inputRef } = state;
  const { multiple = false } = props;

  function add({ batch, entries, ends }: Extract<Effect<React.SyntheticEvent>, { type: 'add' }>) {
    const { cause, way } = batch;
    const isNew = entries.some((entry) => entry.kind === 'text' || entry.isNew);
    const reason = isNew ? 'createOption' : 'selectOption';
    picking.add(cause, entries, reason);
    if (ends) {
      const [first] = entries;
      picking.setText(
        cause,
        first?.kind === 'option' ? mapping.getLabel(first.option) : (first?.text ?? input.label),
        reason,
      );
      picking.finish(cause, reason);
    }
    if (way === 'scan' && ends && !multiple) {
      const element = inputRef.current;
      queueMicrotask(() => {
        selectText(element);
        // Had its rows been there, this Enter would have gone on to submit a search box's form.
        if (entries[0]?.kind === 'text' && element?.isConnected) {
          element.form?.requestSubmit();
        }
      });
    }
  }

  const host: Host<React.SyntheticEvent> & { rules: TextRules } = {
    rules,
    sourceId: source.id,
    view: {
      text: input.text,
      multiple,
      delimiters: rules.delimiters,
      room: picking.room,
      keyOf: rules.keyOf,
      overflowOf: (entries) => picking.fit(entries).overflow,
    },
    work: (entry) =>
      entry.kind === 'lookUp'
        ? lookUp(entry, source.find, () => getHost().rules)
        : create(entry.text, props.onCreate),
    run(effect) {
      if (effect.type === 'add') {
        add(effect);
      } else if (effect.type === 'list') {
        options.addCreated(effect.options);
      } else if (effect.type === 'write') {
        input.set(effect.cause, effect.text, 'input');
      } else {
        selectText(inputRef.current);
      }
    },
  };
  const getHost = useLatestCallback(() => host);

  // Not a layout effect: a field that is hidden goes on with what was entered.
  React.useInsertionEffect(() => {
    runner.connect(getHost);
    return runner.disconnect;
  }, [runner, getHost]);

  const { text } = input;
  const overwrites = multiple ? 0 : selection.overwrites;
  const told = React.useRef({ text, overwrites, sourceId: source.id });
  useEnhancedEffect(() => {
    const last = told.current;
    told.current = { text, overwrites, sourceId: source.id };
    if (last.text !== text) {
      runner.send({ type: 'show', text });
    }
    if (last.overwrites !== overwrites) {
      runner.send({ type: 'overrule' });
    }
    if (last.sourceId !== source.id) {
      runner.send({ type: 'changeSource' });
    }
  }, [runner, text, overwrites, source.id]);

  useEnhancedEffect(
    () => (note?.isSelected ? selectText(inputRef.current) : undefined),
    [note, inputRef],
  );
}
