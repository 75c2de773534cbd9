import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { json } from 'node:stream/consumers';
import { expect, onTestFinished, test } from 'vitest';
import { findChromium, ROOT, run, scratchFolder } from './built.ts';
import { proxyPreferences } from './firefox-proxy.ts';
import { EXPECTED } from './smoke.js';

const SMOKE = `
  const entries = await Promise.all(['index', 'convert', 'math', 'calculator'].map((name) => import('./dist/' + name + '.js')));
  const answers = JSON.stringify((await import('./packages/distribution/test/smoke.js')).smoke(...entries));`;

test.each([
  ['WeakRef, TextEncoder, TextDecoder, Intl', ''],
  ['atob, WebAssembly', 'delete TextEncoder.prototype.encodeInto; delete Intl.Segmenter;'],
])('the libraries work without %s', async (names, more) => {
  const script = `${names
    .split(', ')
    .map((name) => `delete globalThis.${name};`)
    .join('')}${more}${SMOKE} console.log(answers);`;
  expect(JSON.parse(await run(ROOT, process.execPath, '--input-type=module', '-e', script))).toEqual(EXPECTED);
});

const PAGE = `<!doctype html>
  <script type="importmap">{ "imports": { "@scure/base": "/node_modules/@scure/base/index.js" } }</script>
  <script>onerror = (message) => fetch('/answers', { method: 'POST', body: JSON.stringify(message) });</script>
  <script type="module">${SMOKE} fetch('/answers', { method: 'POST', body: answers });</script>`;
const profiles = scratchFolder();

/** The server is also the browser's proxy, so that the browser's own traffic goes nowhere. */
async function answersOf(program, argumentsFor) {
  const server = createServer((request, response) => {
    const file = join(ROOT, request.url);
    if (request.url === '/answers')
      server.emit(
        'answers',
        json(request).finally(() => response.end()),
      );
    else if (request.url === '/') response.setHeader('content-type', 'text/html').end(PAGE);
    else if (!file.startsWith(ROOT) || !file.endsWith('.js') || !existsSync(file)) response.writeHead(404).end();
    else response.setHeader('content-type', 'text/javascript').end(readFileSync(file));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address();
  const browser = spawn(program, ['--headless', ...argumentsFor(port), `http://127.0.0.1:${port}/`], {
    stdio: 'ignore',
  });
  const closed = once(browser, 'close');
  onTestFinished(async () => {
    browser.kill();
    await closed;
    server.close();
  });
  return (await once(server, 'answers'))[0];
}

const installed = (...names) => names.find((name) => spawnSync(name, ['--version']).status === 0);

test('the libraries work in Chromium', async ({ skip }) => {
  const program = findChromium();
  skip(!program, 'no Chromium was found');
  const flags = [
    '--no-sandbox',
    '--disable-gpu',
    '--remote-debugging-port=0',
    `--user-data-dir=${join(profiles, 'chromium')}`,
  ];
  expect(await answersOf(program, (port) => [...flags, `--proxy-server=127.0.0.1:${port}`])).toEqual(EXPECTED);
});

test('the libraries work in Firefox, whose limit on a BigInt comes out as a BXCError', async ({ skip }) => {
  const program = installed('firefox-esr', 'firefox');
  skip(!program, 'no Firefox was found');
  const answers = await answersOf(program, (port) => {
    const lines = Object.entries(proxyPreferences(port)).map(
      ([name, value]) => `user_pref("${name}", ${JSON.stringify(value)});`,
    );
    writeFileSync(join(profiles, 'user.js'), lines.join('\n'));
    return ['--no-remote', '--profile', profiles];
  });
  expect(answers).toEqual({ ...EXPECTED, longBigInt: expect.toBeOneOf([true, 'LIMIT_EXCEEDED']) });
});
