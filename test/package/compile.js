import path from 'node:path';
import ts from 'typescript';

/** A TypeScript program over files on disk and `virtual` ones, with the settings of the type specs. */
export function compile(files, virtual = {}, moreOptions = {}) {
  const config = path.resolve('test/types/tsconfig.json');
  const { options } = ts.getParsedCommandLineOfConfigFile(
    config,
    { moduleDetection: ts.ModuleDetectionKind.Force, ...moreOptions },
    ts.sys,
  );
  const host = ts.createCompilerHost(options);
  const { readFile } = host;
  host.readFile = (file) => virtual[path.resolve(file)] ?? readFile(file);
  return ts.createProgram([...files, ...Object.keys(virtual)], options, host);
}
