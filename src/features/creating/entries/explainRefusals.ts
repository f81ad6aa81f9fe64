import type { AutocompleteFieldLocaleText } from '../../../locale/localeText.js';
import type { Refusal, Refused } from './entry.js';

const MAX_NAMED = 3;
const MAX_NAME_LENGTH = 40;

function shorten(text: string): string {
  const letters = [...text.slice(0, 2 * MAX_NAME_LENGTH + 1)];
  return letters.length > MAX_NAME_LENGTH ? `${letters.slice(0, MAX_NAME_LENGTH).join('')}…` : text;
}

const ownMessageOf = ({ reason, message }: Refused) =>
  typeof reason === 'object' ? reason.message : message;

/** One sentence for each reason that entries were refused, or `''` if there is nothing to say. */
export function explainRefusals(
  refused: readonly Refused[],
  localeText: AutocompleteFieldLocaleText,
  capacity: number,
): string {
  const andMore = (count: number) => (count > 0 ? ` ${localeText.moreRefused!(count)}` : '');
  const textsFor = (reason: Refusal) =>
    refused.filter((entry) => entry.reason === reason && !entry.message).map(({ text }) => text);

  function explain(reason: Refusal, sentence: (texts: string) => string) {
    const texts = textsFor(reason);
    const named = texts.slice(0, MAX_NAMED).map(shorten).join(', ');
    return texts.length > 0 ? sentence(named) + andMore(texts.length - MAX_NAMED) : '';
  }

  const ownMessages = refused.flatMap((entry) => ownMessageOf(entry) || []);
  const shown = [...new Set(ownMessages)].slice(0, MAX_NAMED);

  return [
    shown.join('\n') + andMore(ownMessages.filter((message) => !shown.includes(message)).length),
    explain('unknown', localeText.unknownText),
    explain('ambiguous', localeText.ambiguousText),
    explain('disabled', localeText.disabledText),
    explain('failed', (texts) =>
      texts ? localeText.createFailed(texts) : localeText.addNewFailed!,
    ),
    textsFor('full').length > 0 ? localeText.maxSelected(capacity) : '',
  ]
    .filter(Boolean)
    .join('\n');
}
