import type * as React from 'react';
import type { Reads } from '../../field/field.js';
import {
  findOpenDraft,
  hasEndedText,
  listEndedDrafts,
} from '../../field/interaction/waitingInput.js';
import { refuse } from './entries/entry.js';
import type { TextRules } from './entryRules.js';
import type { EntryQueue } from './useEntryQueue.js';

/** The ways to stop waiting. Texts that the user has not erased come back into the input. */
export function stopWaiting(
  { props, input, picking, waiting }: Reads<'input' | 'picking' | 'waiting'>,
  { runner }: EntryQueue,
  rules: TextRules,
) {
  function dropKeys(reason: 'cancelled' | 'failed') {
    const items = waiting.get();
    waiting.drop();
    if (hasEndedText(items)) {
      const rest = findOpenDraft(items);
      const texts = [...rules.texts, ...listEndedDrafts(items)].filter(Boolean);
      // A single value has room for one text.
      const kept = props.multiple ? texts : rest ? [] : texts.slice(-1);
      if (kept.length > 0 || rest) {
        const entries = kept.map((text) => refuse(text, reason));
        runner.send({ type: 'enter', cause: items[0]!.event, origin: 'list', entries, rest });
      }
    }
  }

  return {
    dropKeys,
    cancelKeys() {
      runner.send({ type: 'escape' });
      dropKeys('cancelled');
    },
    giveUp() {
      dropKeys('cancelled');
      runner.send({ type: 'giveUp' });
    },
    takeBack(event: React.SyntheticEvent) {
      runner.send({ type: 'takeBack' });
      if (props.multiple && input.text !== '') {
        picking.setText(event, '', 'selectOption');
        picking.finish(event, 'selectOption');
      }
    },
  };
}
