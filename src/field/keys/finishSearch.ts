import type * as React from 'react';
import { flushSync } from 'react-dom';
import type { Matches } from '../matches/useMatches.js';

const ACTS_ON_ROWS = /^(Enter|Tab|Arrow(Up|Down)|Page(Up|Down))$/;

/** For the capture phase: a key that acts on the rows meets the final ones. */
export function finishSearch({ finish }: Matches) {
  return (event: React.KeyboardEvent) => {
    if (finish && ACTS_ON_ROWS.test(event.key)) {
      flushSync(finish);
    }
  };
}
