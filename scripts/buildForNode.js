// A copy of the ES modules that plain Node can load beside any version of MUI. Bundlers do not get it.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';

const MUI_IMPORT = /^import (?:([\w$]+),? )?(?:\{(.*)\} )?from ('@mui\/material\/\w+');$/gm;

function rewrite(code, file) {
  const awaited = code.replace(MUI_IMPORT, (_, main, named, from) => {
    const names = [main && `default: ${main}`, named?.replaceAll(' as ', ': ').trim()];
    const loaded = `await import(${from}).catch(requireInNode(${from}, import.meta.url))`;
    return `const { ${names.filter(Boolean).join(', ')} } = ${loaded};`;
  });
  if (/(from|import) '@mui\//.test(awaited)) {
    throw new Error(`${file} imports MUI in a way that cannot be rewritten.`);
  }
  const helper = path.posix.relative(path.posix.dirname(file), 'mui/requireInNode.js');
  // Imports are hoisted, and at the end this one leaves 'use client' first.
  return awaited === code ? code : `${awaited}\nimport { requireInNode } from './${helper}';\n`;
}

export function buildForNode(from, to) {
  for (const file of readdirSync(from, { recursive: true })) {
    if (file.endsWith('.js')) {
      const code = readFileSync(path.join(from, file), 'utf8');
      mkdirSync(path.join(to, path.dirname(file)), { recursive: true });
      writeFileSync(path.join(to, file), rewrite(code, file.replaceAll(path.sep, '/')));
    }
  }
}
