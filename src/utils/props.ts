export type AnyProps = Record<string, unknown>;

export function omitUndefined<Props extends object>(props: Props): Props {
  const defined = {} as Props;
  for (const name in props) {
    if (props[name] !== undefined) {
      defined[name] = props[name];
    }
  }
  return defined;
}

/** The names of a set of props. A record, so that the compiler notices one that is missing. */
export type PropNames<Props> = Record<keyof Props, true>;

/** A shallow comparison that skips the props for which `mayDiffer` returns true. */
export function isSameProps(
  a: AnyProps = {},
  b: AnyProps = {},
  mayDiffer?: (name: string) => boolean,
): boolean {
  const names = Object.keys(b);
  return (
    names.length === Object.keys(a).length &&
    names.every((name) => Object.is(a[name], b[name]) || mayDiffer?.(name))
  );
}

type Handler = (...parameters: unknown[]) => void;

/** One handler that calls these in order, skipping any that is absent. */
export const chain =
  (...handlers: unknown[]): Handler =>
  (...parameters) =>
    handlers.forEach((handler) => (handler as Handler | undefined)?.(...parameters));
