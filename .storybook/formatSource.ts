/** Turns a story's code into a component that can be pasted: formatted, and with no controls. */
export async function formatSource(code: string, { name }: { name: string }): Promise<string> {
  const [{ format }, ...plugins] = await Promise.all([
    import('prettier/standalone'),
    import('prettier/plugins/typescript'),
    import('prettier/plugins/estree'),
  ]);
  const component = code
    .replace(/^\(?args\)? =>/, '() =>')
    .replace(/ \{\.\.\.args\}|,\s*\.\.\.args/g, '');
  return format(`const ${name.replace(/\W/g, '').replace(/^\d/, 'With$&')} = ${component}`, {
    parser: 'typescript',
    singleQuote: true,
    plugins,
  });
}
