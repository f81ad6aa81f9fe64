/** Tells the developer about bad input. Silent in production. */
export function warnInDevelopment(message: string): void {
  if (process.env.NODE_ENV !== 'production') {
    console.warn(`mui-autocomplete-kit: ${message}`);
  }
}

/** Logs an error from one of the app's callbacks that no handler hears. Silent in production. */
export function logInDevelopment(message: string, error: unknown): void {
  if (process.env.NODE_ENV !== 'production') {
    console.error(`mui-autocomplete-kit: ${message}`, error);
  }
}
