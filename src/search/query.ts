import type { MatchMode } from '../options/accessors.js';
import { FIELD_BREAK, fold } from './fold.js';

/** Longer text is a stray paste, not a search. */
export const MAX_QUERY_LENGTH = 500;

export interface ParsedQuery {
  /** The folded words, joined by single spaces. */
  phrase: string;
  words: string[];
  mode: MatchMode;
}

export function parseQuery(text: string, mode: MatchMode): ParsedQuery {
  const phrase = fold(text.replaceAll(FIELD_BREAK, ' '));
  return { phrase, words: phrase ? phrase.split(' ') : [], mode };
}

export type QueryProblem = 'tooShort' | 'tooLong';

/** Why a trimmed query is not searched, if it is not. Lengths count characters, not code units. */
export function findQueryProblem(query: string, minLength: number): QueryProblem | undefined {
  const length = query.length > MAX_QUERY_LENGTH * 2 ? Infinity : [...query.normalize()].length;
  if (length > MAX_QUERY_LENGTH) {
    return 'tooLong';
  }
  return length < minLength ? 'tooShort' : undefined;
}
