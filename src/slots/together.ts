import * as React from 'react';

/** Nodes side by side. Unlike those of an array, they need no keys. */
export const together = (...nodes: React.ReactNode[]): React.ReactElement =>
  React.createElement(React.Fragment, null, ...nodes);
