import { matchAt, rankOf } from './matchAt.js';
import type { ParsedQuery, Term } from './query.js';
import {
  ACRONYM,
  APART,
  EXACT,
  NO_MATCH,
  PLACE,
  SCATTERED,
  SHARED,
  TYPO,
  UNLIKELY,
  WORD_START,
} from './ranks.js';
import { codeAt, isBreak, SHARED_CODE, startsWord, UNFINISHED } from './normalize.js';
import { A } from './traits.js';

/** The rank of a term's best occurrence. */
function rankTerm(text: string, term: Term, typosLeft: number, worst: number): number {
  const typos = Math.min(typosLeft, term.typos);
  const first = term.text.charCodeAt(0);
  const second = codeAt(term.text, 1);
  const last = text.length - term.letters + typos;
  let best = NO_MATCH;
  for (let at = 0, shared = 0; at <= last; at += 1) {
    const code = text.charCodeAt(at);
    if (isBreak(code)) {
      shared = code === SHARED_CODE ? SHARED : 0;
    } else if (code === first || (typos > 0 && startsWord(text, at))) {
      const next = codeAt(text, at + 1);
      // Without a typo, the second letter rules out most places.
      if (typos > 0 || next === second || next < A || second < A) {
        const rank = rankOf(matchAt(text, at, term.text, typos)) + shared;
        best = rank < best && (rank & PLACE) <= worst ? rank : best;
      }
    }
  }
  return best;
}

/** Where the letters of `word` stand in order in one field, or only as initials of its words. */
export function findLetters(field: string, word: string, initials: boolean): number[] | undefined {
  const found: number[] = [];
  let from = 0;
  for (const letter of word) {
    if (letter === UNFINISHED) {
      break;
    }
    if (letter !== ' ') {
      let at = field.indexOf(letter, from);
      while (initials && at !== -1 && !startsWord(field, at)) {
        at = field.indexOf(letter, at + 1);
      }
      if (at === -1) {
        return undefined;
      }
      found.push(at);
      from = at + letter.length;
    }
  }
  return found;
}

function rankLetters(text: string, word: string): number {
  // eslint-disable-next-line no-control-regex -- the two kinds of break
  const fields = findLetters(text, word, false) ? text.split(/[\x1e\x1f]/) : [];
  if (fields.some((field) => findLetters(field, word, true))) {
    return ACRONYM;
  }
  return fields.some((field) => findLetters(field, word, false)) ? SCATTERED : NO_MATCH;
}

/** Ranks the normalized fields of one option: by the query as a whole, or else by its worst word. */
export function rankText(text: string, { phrase, terms, typos, mode, worst }: ParsedQuery): number {
  const isFuzzy = mode === 'fuzzy' && typos === 0;
  const whole = phrase ? rankTerm(text, terms[0]!, typos, worst) : EXACT;
  if (whole < WORD_START + APART || mode === 'start') {
    return whole;
  }
  if (terms.length === 1) {
    return whole === NO_MATCH && isFuzzy ? rankLetters(text, phrase) : whole;
  }

  let place = WORD_START;
  let penalties = APART;
  // "Paris, France" is more likely Paris than Parisot, however far apart the two fields are.
  let inexact = UNLIKELY;
  let typosLeft = typos;
  for (let i = 1; i < terms.length; i += 1) {
    const term = terms[i]!;
    let rank = rankTerm(text, term, typosLeft, worst);
    rank = rank === NO_MATCH && isFuzzy ? rankLetters(text, term.text) : rank;
    if (rank === NO_MATCH) {
      return whole;
    }
    place = Math.max(place, rank & PLACE);
    penalties |= (rank % TYPO) & ~PLACE;
    inexact = rank === EXACT ? 0 : inexact;
    typosLeft -= Math.floor(rank / TYPO);
  }
  return Math.min(whole, Math.min(2, typos - typosLeft) * TYPO + (place | penalties | inexact));
}
