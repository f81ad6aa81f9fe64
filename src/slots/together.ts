import * as React from 'react';

/** A fragment of these nodes. Unlike the items of an array, they need no keys. */
export const together = (...nodes: React.ReactNode[]): React.ReactElement =>
  React.createElement(React.Fragment, null, ...nodes);
