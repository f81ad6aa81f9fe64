import type { AutocompleteFieldLocaleText } from '../../../locale/localeText.js';
import type { Refusal, Refused } from './entry.js';

const MAX_NAMED = 3;
const MAX_NAME_LENGTH = 40;

function nameSome(texts: string[]): string {
  const named = texts.slice(0, MAX_NAMED).map((text) => {
    const letters = [...text];
    return letters.length > MAX_NAME_LENGTH
      ? `${letters.slice(0, MAX_NAME_LENGTH).join('')}…`
      : text;
  });
  return [...named, ...(texts.length > MAX_NAMED ? ['…'] : [])].join(', ');
}

/** One sentence for each reason that entries were refused, or `''` if there is nothing to say. */
export function explainRefusals(
  refused: readonly Refused[],
  localeText: AutocompleteFieldLocaleText,
  capacity: number,
): string {
  const explain = (reason: Refusal, sentence: (texts: string) => string) => {
    const texts = refused
      .filter((entry) => entry.reason === reason && !entry.message)
      .map(({ text }) => text);
    return texts.length > 0 ? [sentence(nameSome(texts))] : [];
  };
  const ownMessages = refused.flatMap(({ reason, message }) =>
    typeof reason === 'object' ? reason.message : message || [],
  );

  return [
    ...[...new Set(ownMessages)].slice(0, MAX_NAMED),
    ...explain('unknown', localeText.unknownText),
    ...explain('ambiguous', localeText.ambiguousText),
    ...explain('disabled', localeText.disabledText),
    ...explain('failed', (texts) =>
      texts ? localeText.createFailed(texts) : localeText.addNewFailed!,
    ),
    ...explain('full', () => localeText.maxSelected(capacity)),
  ].join('\n');
}
