'use client';
import * as React from 'react';

/** A function that renders the component again, after the count of its calls. */
export const useRerender = () => React.useReducer((count: number) => count + 1, 0);
