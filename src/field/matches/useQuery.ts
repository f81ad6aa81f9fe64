'use client';
import * as React from 'react';
import {
  findQueryProblem,
  MAX_QUERY_LENGTH,
  parseQuery,
  type ParsedQuery,
  type QueryProblem,
} from '../../search/query.js';
import type { FieldProps } from '../fieldProps.js';

export interface Query {
  /** As typed. */
  raw: string;
  /** Trimmed; `''` if there is a problem. */
  text: string;
  parsed: ParsedQuery;
  problem: QueryProblem | undefined;
}

export function useQuery(props: FieldProps, raw: string): Query {
  const { minQueryLength = 0, matchMode = 'contains' } = props;
  return React.useMemo(() => {
    const problem = findQueryProblem(raw.trim(), minQueryLength);
    const text = problem ? '' : raw.trim();
    return { raw, text, parsed: parseQuery(text, matchMode), problem };
  }, [raw, minQueryLength, matchMode]);
}

export function describeQueryProblem(
  { localeText, minQueryLength = 0 }: FieldProps,
  problem: QueryProblem,
) {
  return problem === 'tooLong'
    ? localeText.queryTooLong(MAX_QUERY_LENGTH)
    : localeText.queryTooShort(minQueryLength);
}
