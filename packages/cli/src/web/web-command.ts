// `bxc web`, which serves the calculator page on the loopback address.
import { once } from 'node:events';
import { createServer, type IncomingMessage, type Server, type ServerResponse, STATUS_CODES } from 'node:http';
import type { AddressInfo } from 'node:net';
import { Failure } from '../errors/failure.ts';
import { codeOf, systemFailure } from '../errors/system.ts';
import { installedPath } from '../os/installation.ts';
import { print } from '../output/output.ts';
import { printMessage } from '../output/report.ts';
import { loadPageFiles, type PageFile } from './page-files.ts';

const HOST = '127.0.0.1';
const DEFAULT_PORT = 6262;
/** Other host names are rejected, to prevent DNS rebinding. */
const LOOPBACK_HOST = /^(?:127\.0\.0\.1|localhost)(?::\d+)?$/i;

const SECURITY_HEADERS = {
  'Cache-Control': 'no-cache',
  'Cross-Origin-Opener-Policy': 'same-origin',
  'Cross-Origin-Resource-Policy': 'same-origin',
  'Referrer-Policy': 'no-referrer',
  'X-Content-Type-Options': 'nosniff',
  'X-Frame-Options': 'DENY',
};
/** The page has its content security policy in a meta tag, but only a header can forbid framing. */
const PAGE_POLICY = "frame-ancestors 'none'";
/**
 * The policy for an asset that is opened directly. The page's worker starts from a blob, so it has the page's policy.
 */
const ASSET_POLICY = `default-src 'none'; ${PAGE_POLICY}`;

function send(response: ServerResponse, status: number, file?: PageFile): void {
  const { type, body } = file ?? { type: 'text/plain; charset=utf-8', body: Buffer.from(`${STATUS_CODES[status]}\n`) };
  response.writeHead(status, {
    ...SECURITY_HEADERS,
    'Content-Security-Policy': type.startsWith('text/html') ? PAGE_POLICY : ASSET_POLICY,
    'Content-Type': type,
    'Content-Length': body.length,
  });
  response.end(body);
}

function respond(files: Map<string, PageFile>, request: IncomingMessage, response: ServerResponse): void {
  const { method, url = '', headers } = request;
  if (!LOOPBACK_HOST.test(headers.host ?? '')) {
    send(response, 403);
  } else if (method !== 'GET' && method !== 'HEAD') {
    send(response.setHeader('Allow', 'GET, HEAD'), 405);
  } else {
    const file = files.get(url.split('?', 1)[0]);
    send(response, file ? 200 : 404, file);
  }
}

async function listen(server: Server, port: number | undefined): Promise<void> {
  try {
    await once(server.listen(port ?? DEFAULT_PORT, HOST), 'listening');
  } catch (error) {
    if (port === undefined) return listen(server, 0);
    if (codeOf(error) !== 'EADDRINUSE') throw systemFailure(`listen on port ${port}`, error);
    throw new Failure(`Port ${port} is in use. Choose another with --port, or --port 0 for any free one.`);
  }
}

export async function runWeb(port: number | undefined): Promise<void> {
  const files = loadPageFiles(installedPath('web'));
  const server = createServer((request, response) => respond(files, request, response));
  await listen(server, port);
  print(`http://${HOST}:${(server.address() as AddressInfo).port}/\n`);
  if (process.stderr.isTTY) printMessage('Open this address in a browser. Ctrl-C stops the server.');
}
