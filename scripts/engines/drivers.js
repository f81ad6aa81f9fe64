// Starts the Firefox or WebKit of the system. Both take WebDriver's actions as they are.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import WebSocket from 'ws';
import { makeScratchFolder } from '../shell.js';

const WINDOW = { width: 1280, height: 1000 };

async function findFreePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** Starts a program, and tries to connect to it until it listens. */
async function start(command, parameters, connect) {
  const child = spawn(command, parameters, { stdio: 'ignore' });
  await once(child, 'spawn').catch(() => {
    throw new Error(`"${command}" is not installed. CONTRIBUTING.md names the packages.`);
  });
  process.on('exit', () => child.kill());
  for (let tries = 600; ; tries -= 1) {
    try {
      return { connection: await connect(), stop: () => child.kill() };
    } catch (error) {
      if (tries === 0 || child.exitCode !== null) {
        throw error;
      }
      await sleep(200);
    }
  }
}

/** Through WebDriver BiDi, which Firefox speaks with no driver. */
async function firefox() {
  const port = await findFreePort();
  const { connection: socket, stop } = await start(
    process.env.FIREFOX_PATH ?? 'firefox-esr',
    ['--headless', '--profile', makeScratchFolder(), '--remote-debugging-port', port],
    async () => {
      const attempt = new WebSocket(`ws://127.0.0.1:${port}/session`);
      await once(attempt, 'open');
      return attempt;
    },
  );
  socket.on('message', (data) => {
    const reply = JSON.parse(data);
    socket.emit(`reply ${reply.id}`, reply);
  });
  let lastId = 0;
  async function send(method, params) {
    const id = (lastId += 1);
    socket.send(JSON.stringify({ id, method, params }));
    const [reply] = await once(socket, `reply ${id}`);
    if (reply.error) {
      throw new Error(`${method}: ${reply.message}`);
    }
    return reply.result;
  }

  await send('session.new', { capabilities: {} });
  const { context } = await send('browsingContext.create', { type: 'tab' });
  await send('browsingContext.setViewport', { context, viewport: WINDOW });
  return {
    open: (url) => send('browsingContext.navigate', { context, url }),
    async perform(actions) {
      await send('input.performActions', { context, actions });
      await send('input.releaseActions', { context });
    },
    close() {
      socket.terminate();
      stop();
    },
  };
}

/** Through plain WebDriver. It has no headless mode, so it needs a display. */
async function webkit() {
  const port = await findFreePort();
  async function send(method, path, body) {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, {
      method,
      body: JSON.stringify(body),
    });
    const { value } = await response.json();
    if (!response.ok) {
      throw new Error(`${path}: ${value.error} ${value.message}`);
    }
    return value;
  }

  const { stop } = await start('WebKitWebDriver', [`--port=${port}`], () => send('GET', '/status'));
  const { sessionId } = await send('POST', '/session', { capabilities: {} });
  const session = `/session/${sessionId}`;
  await send('POST', `${session}/window/rect`, WINDOW);
  return {
    open: (url) => send('POST', `${session}/url`, { url }),
    async perform(actions) {
      await send('POST', `${session}/actions`, { actions });
      // Or the next wheel would scroll only by the difference.
      await send('DELETE', `${session}/actions`);
    },
    close: () => send('DELETE', session).finally(stop),
  };
}

export const drivers = { firefox, webkit };
