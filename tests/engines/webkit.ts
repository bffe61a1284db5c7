import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { vi } from 'vitest';
import { programOf } from '../../scripts/engine-packages.js';

const WEBDRIVER_KEYS = { ArrowLeft: '\uE012', ArrowUp: '\uE013', ArrowRight: '\uE014', ArrowDown: '\uE015' };

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** WebKitGTK's MiniBrowser, over WebDriver. GTK has only whole pixel ratios. */
export async function startWebKit(ratio: number) {
  const port = await freePort();
  const driver = spawn(programOf('webkit2gtk-driver'), [`--port=${port}`, '--host=127.0.0.1'], {
    env: { ...process.env, GDK_SCALE: String(ratio) },
    stdio: 'ignore',
  });

  async function send(method, path, body = undefined) {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, { method, body: JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebKit, ${path}: ${value.error}: ${value.message}`);
    return value;
  }

  let session;
  try {
    await vi.waitFor(() => send('GET', '/status'), 30_000);
    session = `/session/${(await send('POST', '/session', { capabilities: {} })).sessionId}`;
    await send('POST', `${session}/window/rect`, { width: 560, height: 480 });
  } catch (error) {
    driver.kill();
    throw error;
  }
  const act = (type, ...actions) => send('POST', `${session}/actions`, { actions: [{ type, id: type, actions }] });

  return {
    goto: (url) => send('POST', `${session}/url`, { url }),
    evaluate: (callback, ...args) =>
      send('POST', `${session}/execute/sync`, { script: `return (${callback})(...arguments)`, args }),
    key: (name, down) => act('key', { type: down ? 'keyDown' : 'keyUp', value: WEBDRIVER_KEYS[name] ?? name }),
    mouse: (x, y, down) =>
      act(
        'pointer',
        { type: 'pointerMove', x: Math.round(x), y: Math.round(y) },
        { type: down ? 'pointerDown' : 'pointerUp', button: 0 },
      ),
    close: () => send('DELETE', session).finally(() => driver.kill()),
  };
}
