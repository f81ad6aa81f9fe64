import type { FieldProps } from '../types/props.js';
import type { Entry } from './entry.js';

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
  entries: Entry[],
  { localeText, maxSelected = 1 }: FieldProps,
): string {
  const textsFor = (reason: string) =>
    entries
      .filter((entry) => entry.kind === 'refused' && entry.why === reason)
      .map(({ text }) => text);
  const explain = (reason: string, sentence: (texts: string) => string) => {
    const texts = textsFor(reason);
    return texts.length > 0 ? [sentence(nameSome(texts))] : [];
  };
  const validation = entries.flatMap((entry) =>
    entry.kind === 'refused' && typeof entry.why === 'object' ? [entry.why.message] : [],
  );

  return [
    ...[...new Set(validation)].slice(0, MAX_NAMED),
    ...explain('unknown', localeText.unknownText),
    ...explain('ambiguous', localeText.ambiguousText),
    ...explain('disabled', localeText.disabledText),
    ...explain('failed', localeText.createFailed),
    ...explain('full', () => localeText.maxSelected(maxSelected)),
  ].join('\n');
}
