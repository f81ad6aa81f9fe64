// Installs the package as users do, into apps outside the checkout. Each has several toolchains, from
// test/apps. Name apps to run only those: `npm run check:install -- git 6`.
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { createApp, pack, REQUIRED_PEERS, versionsOf } from './apps.js';
import { checkContents, checkWithoutOptionalPeers } from './install/contents.js';
import { checkNext } from './install/next.js';
import { checkMemory, checkVite } from './install/vite.js';
import { checkWebpack } from './install/webpack.js';
import { react } from './peerSets.js';
import { chooseByArguments, makeScratchFolder, manifest, ROOT, run, step } from './shell.js';

const VITE = ['vite', 'typescript', '@types/react', '@types/react-dom', 'countries-list'];
// Minified by 5.114.1, a React app renders nothing, even with no MUI and no kit.
const WEBPACK = { webpack: '5.113.0', 'webpack-cli': '6' };
const NEXT = { next: '16', '@mui/material-nextjs': '9' };
const JEST = {
  jest: '29',
  'jest-environment-jsdom': '29',
  '@testing-library/dom': '9',
  '@testing-library/react': '14',
  '@testing-library/user-event': '14',
  ...Object.fromEntries(
    ['7.43.9', '7.54.2', '7.55.0', '7.61.1', '7.62.0'].map((version) => [
      `react-hook-form-${version}`,
      `npm:react-hook-form@${version}`,
    ]),
  ),
  'react-hook-form': '7',
};
const checkJest = (app) => run(app, 'npx', 'jest', '--env=jsdom', '--testMatch=**/*.test.cjs');

const APPS = {
  // This one gets the last commit, and npm builds it.
  git: {
    source: `git+${pathToFileURL(ROOT)}`,
    versions: { '@mui/material': '5', ...react('18'), ...WEBPACK },
    checks: { contents: checkContents, webpack: checkWebpack },
  },
  5: {
    versions: {
      ...versionsOf(VITE),
      '@mui/material': '5',
      ...react('18'),
      ...WEBPACK,
      ...JEST,
      ...NEXT,
    },
    checks: {
      Vite: checkVite,
      webpack: checkWebpack,
      'Next.js with Turbopack': checkNext('--turbopack'),
      Jest: checkJest,
    },
  },
  6: {
    versions: { '@mui/material': '6', ...WEBPACK },
    checks: { webpack: checkWebpack, 'no optional peers': checkWithoutOptionalPeers },
  },
  9: {
    versions: { ...versionsOf(VITE), '@mui/material': '9', ...NEXT },
    checks: {
      contents: checkContents,
      'no optional peers': checkWithoutOptionalPeers,
      Vite: checkVite,
      memory: checkMemory,
      'Next.js with Turbopack': checkNext('--turbopack'),
      'Next.js with webpack': checkNext('--webpack'),
    },
  },
};

const scratch = makeScratchFolder();
const tarball = pack(scratch);

for (const [name, { source = tarball, versions, checks }] of chooseByArguments(APPS)) {
  const app = path.join(scratch, name);
  const dependencies = { [manifest.name]: source, ...versionsOf(REQUIRED_PEERS), ...versions };
  if (
    await step(`App ${name}: install`, () => createApp(app, { 'test/apps': '.' }, dependencies))
  ) {
    for (const [title, check] of Object.entries(checks)) {
      await step(`App ${name}: ${title}`, () => check(app));
    }
  }
}
