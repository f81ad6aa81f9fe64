'use client';
import * as React from 'react';

/** Returns the number of forced renders so far, and a function that forces one. */
export const useRerender = () => React.useReducer((count: number) => count + 1, 0);
