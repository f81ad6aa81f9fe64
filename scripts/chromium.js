import { accessSync, constants, statSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

const COMMANDS = ['google-chrome', 'google-chrome-stable', 'chromium', 'chromium-browser'];
const MAC_APPS = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
];

function isExecutable(file) {
  try {
    accessSync(file, constants.X_OK);
    return statSync(file).isFile();
  } catch {
    return false;
  }
}

function installPaths(env, platform) {
  if (platform === 'win32') {
    return [env.PROGRAMFILES, env['PROGRAMFILES(X86)'], env.LOCALAPPDATA]
      .filter(Boolean)
      .map((folder) => path.join(folder, 'Google', 'Chrome', 'Application', 'chrome.exe'));
  }
  const folders = (env.PATH ?? '').split(path.delimiter).filter(Boolean);
  const onPath = folders.flatMap((folder) => COMMANDS.map((name) => path.join(folder, name)));
  return platform === 'darwin' ? [...onPath, ...MAC_APPS] : onPath;
}

/** Unpacks the Chromium inside `@sparticuz/chromium`, with the libraries that a bare Linux lacks. */
async function unpackChromium(env) {
  const { default: chromium } = await import('@sparticuz/chromium');
  const executablePath = await chromium.executablePath();
  // The package unpacks the libraries only on AWS Lambda, so call its unpacker directly.
  const root = new URL('../node_modules/@sparticuz/chromium/', import.meta.url);
  const { inflate } = await import(new URL('build/esm/lambdafs.js', root).href);
  const libraries = path.join(
    await inflate(fileURLToPath(new URL('bin/al2023.tar.br', root))),
    'lib',
  );
  const hasFonts = statSync('/etc/fonts/fonts.conf', { throwIfNoEntry: false });
  return {
    executablePath,
    env: {
      ...env,
      LD_LIBRARY_PATH: [env.LD_LIBRARY_PATH, libraries].filter(Boolean).join(':'),
      FONTCONFIG_PATH: hasFonts ? '/etc/fonts' : path.join(path.dirname(executablePath), 'fonts'),
    },
  };
}

/** Playwright launch options for the browser that tests, benchmark and screenshots share. */
export async function findChromium({
  env = process.env,
  platform = process.platform,
  arch = process.arch,
} = {}) {
  const args = ['--disable-gpu', '--disable-quic'];
  if (env.CHROME_PATH) {
    if (!isExecutable(env.CHROME_PATH)) {
      throw new Error(`CHROME_PATH is "${env.CHROME_PATH}", which is not an executable file.`);
    }
    return { executablePath: env.CHROME_PATH, args };
  }
  const installed = installPaths(env, platform).find(isExecutable);
  if (installed) {
    return { executablePath: installed, args };
  }
  if (platform === 'linux' && arch === 'x64') {
    return { ...(await unpackChromium(env)), args };
  }
  throw new Error(
    'No browser found. Install Google Chrome or Chromium, or set CHROME_PATH to its executable.',
  );
}
