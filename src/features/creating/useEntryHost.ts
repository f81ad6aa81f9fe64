'use client';
import * as React from 'react';
import { unstable_useEnhancedEffect as useEnhancedEffect } from '@mui/material/utils';
import type { Reads } from '../../field/field.js';
import { useLatestCallback } from '../../field/useLatest.js';
import type { Host } from './entries/createRunner.js';
import type { Effect } from './entries/machineTypes.js';
import type { TextRules } from './entryRules.js';
import type { CreateProps } from './props.js';
import type { CreatedOptions } from './useCreatedOptions.js';
import type { EntryQueue } from './useEntryQueue.js';
import { create, lookUp } from './work.js';

type Parts = 'state' | 'mapping' | 'source' | 'selection' | 'input' | 'picking' | 'waiting';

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
    waiting,
  }: Reads<Parts, CreateProps<unknown>> & { options: CreatedOptions },
  { runner }: EntryQueue,
  rules: TextRules,
  dropKeys: (reason: 'failed') => void,
): void {
  const { isComposing } = state;
  const hasWaitingKeys = waiting.items.length > 0;
  const { multiple = false } = props;

  function add({ batch, entries, ends }: Extract<Effect<React.SyntheticEvent>, { type: 'add' }>) {
    const { cause, selects } = batch;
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
      if (selects) {
        input.send({ type: 'selected' });
      }
    }
  }

  const host: Host<React.SyntheticEvent> & { rules: TextRules; props: CreateProps<unknown> } = {
    rules,
    props,
    sourceId: source.id,
    view: {
      text: input.text,
      multiple,
      delimiters: rules.delimiters,
      room: picking.room,
      isComposing,
      hasWaitingKeys,
      keyOf: rules.keyOf,
      overflowOf: (entries) => picking.fit(entries).overflow,
    },
    work: (entry) =>
      entry.kind === 'lookUp'
        ? lookUp(entry, source.find, () => getHost().rules)
        : create(entry.text, () => getHost().props),
    run(effect) {
      if (effect.type === 'add') {
        add(effect);
      } else if (effect.type === 'list') {
        options.addCreated(effect.options);
      } else if (effect.type === 'write') {
        input.set(effect.cause, effect.text, 'input');
      } else {
        input.send({ type: 'selected' });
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
  const isLocked = isComposing || hasWaitingKeys;
  const previous = React.useRef({ text, isLocked, overwrites, sourceId: source.id });
  useEnhancedEffect(() => {
    const last = previous.current;
    previous.current = { text, isLocked, overwrites, sourceId: source.id };
    if (last.text !== text || (last.isLocked && !isLocked)) {
      runner.send({ type: 'show', text });
    }
    if (last.overwrites !== overwrites) {
      runner.send({ type: 'overrule' });
      // While keys wait, MUI is kept from showing a new value.
      if (hasWaitingKeys) {
        waiting.drop();
        input.set(null, input.label, 'reset');
      }
    }
    if (last.sourceId !== source.id) {
      dropKeys('failed');
      runner.send({ type: 'changeSource' });
    }
  });
}
