/** Tells the developer about bad input. Silent in production. */
export function warnInDevelopment(message: string): void {
  if (process.env.NODE_ENV !== 'production') {
    console.warn(`mui-autocomplete-kit: ${message}`);
  }
}
