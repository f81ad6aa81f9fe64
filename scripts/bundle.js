// The ES modules. What the fields share is one file, compressed as a whole: an app's minifier can
// neither shorten properties nor fold so many small functions into their one caller.
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { minify } from '@swc/core';
import { transformSync } from 'esbuild';
import { build } from 'rolldown';
import { INTERNAL_NAMES } from './internalNames.js';
import { withArrows } from './withArrows.js';

const DIRECTIVE = '"use client";\n';

const read = (file) => readFileSync(file, 'utf8');
const sources = readdirSync('src', { recursive: true })
  .filter((file) => /\.tsx?$/.test(file))
  .map((file) => path.posix.join('src', ...file.split(path.sep)));
const nameOf = (file) => file.replace(/^src\/|\.\w+$/g, '');

/** Each public module starts a file of its own, so that an app gets only those that it uses. */
function findInputs() {
  const indexes = sources.filter((file) =>
    /\/(index|themeAugmentation|requireInNode)\.ts$/.test(file),
  );
  const exported = indexes.flatMap((index) =>
    [...read(index).matchAll(/^export \{[^}]*\} from '(\..*)';/gm)].map(([, from]) =>
      nameOf(path.posix.join(path.posix.dirname(index), from)),
    ),
  );
  const files = sources.filter((file) => indexes.includes(file) || exported.includes(nameOf(file)));
  return Object.fromEntries(files.map((file) => [nameOf(file), file]));
}

/** The most used names get one letter. The letters are those that minifiers use most. */
function assignShortNames() {
  const code = sources.map(read).join('\n');
  const letters = [...'etnriaoscludfpmhg_vbyxSCwTEDOkAjMNPFILRzBVHUWGKqJYXZQ'];
  const taken = new Set(code.match(/(?<=\.)\w\w?\b|\b\w\w?(?=\??:|=")/g));
  const common = letters.slice(0, 18);
  const short = [...letters, ...common.flatMap((first) => common.map((last) => first + last))];
  const free = short.filter((name) => !taken.has(name));
  const uses = new Map(
    INTERNAL_NAMES.map((name) => [name, code.split(new RegExp(`[.{,]\\s*${name}\\b`)).length]),
  );
  const names = INTERNAL_NAMES.toSorted((a, b) => uses.get(b) - uses.get(a));
  return Object.fromEntries(names.map((name, index) => [name, free[index]]));
}

/** `React.useState` keeps its length in an app's bundle, and an import of it does not. */
function importReactByName(code) {
  const names = new Set(code.match(/(?<=\bReact\.)\w+/g));
  const imports = [...names].map((name) => `${name} as React_${name}`);
  return code
    .replace('import * as React from', `import { ${imports} } from`)
    .replace(/\bReact\.(?=\w)/g, 'React_');
}

export async function bundle(dir) {
  const mangleCache = assignShortNames();
  const mangleProps = new RegExp(`^(${INTERNAL_NAMES.join('|')})$`);

  function shorten(code, id) {
    const loader = path.extname(id).slice(1);
    return transformSync(code, { loader, jsx: 'automatic', mangleProps, mangleCache }).code;
  }

  async function renderChunk(code, { moduleIds }) {
    // React counts the parameters of a `forwardRef` function.
    const compress = { passes: 3, keep_fargs: true };
    const small = await minify(importReactByName(code), {
      module: true,
      ecma: 2022,
      compress,
      mangle: false,
      format: { comments: 'all' },
    });

    const isClient = moduleIds.some(
      (id) => path.isAbsolute(id) && read(id).startsWith("'use client'"),
    );
    // Laid out again, for whoever has to debug it.
    const printed = transformSync(withArrows(small.code), { charset: 'utf8' }).code;
    return (isClient ? DIRECTIVE : '') + printed.replace(DIRECTIVE, '');
  }

  await build({
    input: findInputs(),
    platform: 'neutral',
    // `renderChunk` puts 'use client' back.
    checks: { moduleLevelDirective: false, pluginTimings: false },
    external: (id) => /^[@a-z]/.test(id) && !id.startsWith('src/'),
    treeshake: { moduleSideEffects: false },
    plugins: [{ name: 'compress', transform: shorten, renderChunk }],
    output: {
      dir,
      chunkFileNames: 'shared/[name].js',
      minify: false,
      minifyInternalExports: false,
    },
  });
}
