import { readFileSync } from 'node:fs';
import ts from 'typescript';
import { beforeAll, expect, it } from 'vitest';
import { compile } from './compile.js';

const printer = ts.createPrinter({ removeComments: true });
const { exports: entryPoints } = JSON.parse(readFileSync('package.json', 'utf8'));
const entries = Object.entries(entryPoints)
  .filter(([, target]) => target.import)
  .map(([name, target]) => [
    name,
    target.import.default.replace('./dist/esm', 'src').replace(/js$/, 'ts'),
  ]);

/** The type as the kit's source writes it, which no version of a peer can change. */
const typeTextOf = (declaration) =>
  declaration?.type
    ? printer
        .printNode(ts.EmitHint.Unspecified, declaration.type, declaration.getSourceFile())
        .replace(/\s+/g, ' ')
    : undefined;

/** Every export with the members that the kit declares. MUI's own props have a type spec. */
function describeApi() {
  const program = compile(entries.map(([, file]) => file));
  const checker = program.getTypeChecker();
  const ownDeclarationOf = ({ declarations = [] }) =>
    declarations.find((each) => !each.getSourceFile().fileName.includes('node_modules'));

  function describeMember(member) {
    const name = member.name + (member.flags & ts.SymbolFlags.Optional ? '?' : '');
    const isAny = checker.getTypeOfSymbol(member).flags & ts.TypeFlags.Any;
    return [name, isAny ? 'any' : typeTextOf(ownDeclarationOf(member))].filter(Boolean).join(': ');
  }

  /** The members of a type or an object, or those of every form of a function's first parameter. */
  function membersOf(symbol) {
    let type =
      symbol.flags & ts.SymbolFlags.Value
        ? checker.getTypeOfSymbol(symbol)
        : checker.getDeclaredTypeOfSymbol(symbol);
    const parameter = type.getCallSignatures().at(-1)?.parameters[0];
    type = parameter ? checker.getTypeOfSymbol(parameter) : type;
    const properties = (parameter && type.isUnion() ? type.types : [type]).flatMap((each) =>
      checker.getPropertiesOfType(each),
    );
    const members = [...new Set(properties.filter(ownDeclarationOf).map(describeMember))];
    const alias = symbol.flags & ts.SymbolFlags.TypeAlias && typeTextOf(ownDeclarationOf(symbol));
    return members.length === 0 && alias ? [`= ${alias}`] : members;
  }

  // Most of them extend the field's props, which are listed once.
  const exportsOf = (file) =>
    checker
      .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)))
      .map((symbol) => [symbol.name, membersOf(checker.getAliasedSymbol(symbol))])
      .sort(([a], [b]) => (a < b ? -1 : 1));
  const [, fieldProps] = exportsOf(entries[0][1]).find(
    ([name]) => name === 'AutocompleteFieldProps',
  );

  function describeExport([name, members]) {
    const missing = fieldProps.filter((member) => !members.includes(member));
    const isFieldLike = name !== 'AutocompleteFieldProps' && missing.length < fieldProps.length / 2;
    const lines = isFieldLike
      ? [
          '...AutocompleteFieldProps',
          ...missing.map((member) => `without ${member.split(':')[0]}`).sort(),
          ...members.filter((member) => !fieldProps.includes(member)).sort(),
        ]
      : members.sort();
    return [`  ${name}`, ...lines.map((line) => `    ${line}`)];
  }

  return `${entries.flatMap(([name, file]) => [name, ...exportsOf(file).flatMap(describeExport)]).join('\n')}\n`;
}

/** Each entry point, export and member of a report, by its full name. An optional one ends in `?`. */
function namesIn(text) {
  const members = new Map();
  let entry, current;
  for (const line of text.trimEnd().split('\n')) {
    if (line.startsWith('    ')) {
      current.push(line.trim().split(': ')[0]);
    } else {
      entry = line.startsWith(' ') ? entry : line;
      members.set(entry === line ? line : `${entry} ${line.trim()}`, (current = []));
    }
  }
  const spellOut = (names) => [
    ...(names.includes('...AutocompleteFieldProps')
      ? members.get('. AutocompleteFieldProps').filter((name) => !names.includes(`without ${name}`))
      : []),
    ...names.filter((name) => !/^(\.\.\.|without |= )/.test(name)),
  ];
  return [...members].flatMap(([owner, names]) => [
    owner,
    ...spellOut(names).map((name) => `${owner}.${name}`),
  ]);
}

let report;
beforeAll(() => void (report = describeApi()), 180_000);

it('has the public API of the report, with no member typed any', async () => {
  expect(report).not.toMatch(/\bany\b/);
  await expect(report).toMatchFileSnapshot('./api-report.txt');
});

it.each([
  ['released', './react-hook-form RhfAsyncAutocomplete.onCreate?'],
  ['released-2', './data-grid autocompleteColumn'],
])('still has every name of api-report.%s.txt', (release, sample) => {
  const released = namesIn(readFileSync(`test/package/api-report.${release}.txt`, 'utf8'));
  const now = new Set(namesIn(report));
  expect(released).toContain(sample);
  expect(released.filter((name) => !now.has(name))).toEqual([]);
});
