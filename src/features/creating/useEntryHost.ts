'use client';
import * as React from 'react';
import { unstable_useEnhancedEffect as useEnhancedEffect } from '@mui/material/utils';
import type { Reads } from '../../field/field.js';
import { useLatestCallback } from '../../field/useLatest.js';
import { create } from './create.js';
import type { Host } from './entries/createRunner.js';
import type { Entry } from './entries/entry.js';
import type { Effect } from './entries/machineTypes.js';
import type { LabelFinders, TextRules } from './entryRules.js';
import { lookUp, type LookUpHost } from './lookUp.js';
import type { CreateProps } from './props.js';
import type { CreatedOptions } from './useCreatedOptions.js';
import type { EntryQueue } from './useEntryQueue.js';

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
  { state: { batches }, runner }: EntryQueue,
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

  // A whole list of options serves many look-ups, so it is indexed once while any are pending.
  const isIdle = batches.length === 0;
  // eslint-disable-next-line react-hooks/exhaustive-deps -- labels may have changed by the next paste
  const finders = React.useMemo(() => new WeakMap<object, LabelFinders>(), [isIdle]);
  function rulesAmong(list = props.options) {
    const known = finders.get(list) ?? rules.findersAmong(list);
    finders.set(list, known);
    return rules.rulesWith(known);
  }

  function work(entry: Entry) {
    if (entry.kind === 'validate') {
      return entry.outcome;
    }
    return entry.kind === 'lookUp' ? lookUp(entry, getHost) : create(entry.text, getHost);
  }

  const host: Host<React.SyntheticEvent> & LookUpHost & Reads<'mapping', CreateProps<unknown>> = {
    props,
    mapping,
    rules,
    rulesAmong,
    find: source.find,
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
    work,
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
  const getHost: () => typeof host = useLatestCallback(() => host);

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
