// Serves the assignments to a browser on 127.0.0.1, and waits for its results.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { projectPath } from '../paths.ts';
import type { Engine } from './installed.ts';

/** An isolated page gets a finer clock. */
const ISOLATION = { 'Cross-Origin-Opener-Policy': 'same-origin', 'Cross-Origin-Embedder-Policy': 'require-corp' };

/** A browser cannot look up the one package that `bxc/convert` imports. */
const PAGE = `<!doctype html>
<script type="importmap">{ "imports": { "@scure/base": "/scure/index.js" } }</script>
<script type="module" src="/bench/page.js"></script>`;
const FOLDERS = { bench: 'bench/dist/engines', bxc: 'dist', scure: 'bench/node_modules/@scure/base' };

function siteFor(assignments: string): Map<string, [type: string, body: string]> {
  const site: Map<string, [string, string]> = new Map([
    ['/', ['text/html', PAGE]],
    ['/assignments', ['application/json', assignments]],
  ]);
  for (const [route, folder] of Object.entries(FOLDERS)) {
    for (const name of readdirSync(projectPath(folder)).filter((file: string) => file.endsWith('.js'))) {
      site.set(`/${route}/${name}`, ['text/javascript', readFileSync(projectPath(`${folder}/${name}`), 'utf8')]);
    }
  }
  return site;
}

export async function runInBrowser(
  command: string,
  settingsFor: NonNullable<Engine['browser']>,
  assignments: string,
  scratch: string,
  timeoutSeconds: number,
): Promise<string> {
  const site = siteFor(assignments);
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  const profile = mkdtempSync(join(scratch, 'profile-'));
  const { args, files } = settingsFor(profile, port);
  for (const [name, content] of Object.entries(files)) writeFileSync(join(profile, name), content);
  // In a group of its own, so that its many processes can be ended together.
  const browser = spawn(command, [...args, `http://127.0.0.1:${port}/`], { stdio: 'ignore', detached: true });
  const stop = (): void => {
    if (browser.pid && browser.exitCode === null && browser.signalCode === null) process.kill(-browser.pid, 'SIGKILL');
  };
  process.once('exit', stop);
  try {
    return await new Promise((resolve: (results: string) => void, reject: (error: Error) => void) => {
      setTimeout(() => reject(new Error('It gave no results in time.')), 1000 * timeoutSeconds).unref();
      browser.on('error', reject).on('exit', () => reject(new Error('It ended without results.')));
      server.on('request', async (request: IncomingMessage, response: ServerResponse) => {
        if (request.url === '/results') resolve(await text(request));
        if (request.url === '/failure') reject(new Error(await text(request)));
        const [type, body] = site.get(request.url ?? '') ?? ['text/plain'];
        response.writeHead(body ? 200 : 404, { ...ISOLATION, 'Content-Type': `${type}; charset=utf-8` }).end(body);
      });
    });
  } finally {
    process.off('exit', stop);
    stop();
    server.close().closeAllConnections();
  }
}
