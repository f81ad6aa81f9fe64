let logs = [];

/** Collects console warnings and errors until the returned function is called. */
export function watchConsole() {
  const { warn, error } = console;
  console.warn = console.error = (...parts) => logs.push(parts);
  return () => void Object.assign(console, { warn, error });
}

/** What was logged so far. Whatever a test leaves here fails it. */
export function takeLogs() {
  const taken = logs;
  logs = [];
  return taken.map((parts) => parts.map(String).join(' '));
}

/**
 * The errors that the kit logged for one of the app's callbacks, as the objects that were thrown:
 * `expect(takeErrorsOf('loadOptions')).toEqual([error])`. Other logs stay.
 */
export function takeErrorsOf(callback) {
  const isOfCallback = (parts) =>
    parts.length === 2 && String(parts[0]).startsWith(`mui-autocomplete-kit: \`${callback}\``);
  const taken = logs.filter(isOfCallback);
  logs = logs.filter((parts) => !isOfCallback(parts));
  return taken.map(([, error]) => error);
}
