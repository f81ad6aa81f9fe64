'use client';
import * as React from 'react';
import type { Search } from '../../search/findMatches.js';
import {
  findQueryProblem,
  MAX_QUERY_LENGTH,
  parseQuery,
  type QueryProblem,
} from '../../search/query.js';
import { cleanText } from '../../search/sameText.js';
import type { FieldProps } from '../fieldProps.js';

export interface Query extends Search {
  /** As typed. */
  raw: string;
  /** Cleaned; `''` if there is a problem. */
  text: string;
  problem: QueryProblem | undefined;
}

export function useQuery(props: FieldProps, raw: string): Query {
  const { minQueryLength = 0, matchMode = 'contains', typoTolerance } = props;
  return React.useMemo(() => {
    // Cleaning a stray paste would take longer than refusing it.
    const cleaned = raw.length > 100 * MAX_QUERY_LENGTH ? raw : cleanText(raw);
    const problem = findQueryProblem(cleaned, minQueryLength);
    const text = problem ? '' : cleaned;
    const parsed = parseQuery(text, matchMode);
    const tolerant = typoTolerance ? parseQuery(text, matchMode, true) : parsed;
    return { raw, text, parsed, tolerant, problem };
  }, [raw, minQueryLength, matchMode, typoTolerance]);
}

export function describeQueryProblem(
  { localeText, minQueryLength = 0 }: FieldProps,
  problem: QueryProblem,
) {
  return problem === 'tooLong'
    ? localeText.queryTooLong(MAX_QUERY_LENGTH)
    : localeText.queryTooShort(minQueryLength);
}
