let logs = [];

/** Collects console warnings and errors until the returned function is called. */
export function watchConsole() {
  const { warn, error } = console;
  console.warn = console.error = (...parts) => logs.push(parts.map(String).join(' '));
  return () => void Object.assign(console, { warn, error });
}

/** What was logged so far. Whatever a test leaves here fails it. */
export function takeLogs() {
  const taken = logs;
  logs = [];
  return taken;
}
