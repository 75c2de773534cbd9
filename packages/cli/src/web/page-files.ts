import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { extname, join } from 'node:path';
import { Failure } from '../errors/failure.ts';

export interface PageFile {
  readonly type: string;
  readonly body: Buffer;
}

const CONTENT_TYPES: Readonly<Record<string, string>> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.txt': 'text/plain; charset=utf-8',
  '.json': 'application/json',
  '.webmanifest': 'application/manifest+json',
  '.wasm': 'application/wasm',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.ico': 'image/x-icon',
  '.woff2': 'font/woff2',
};

function* filesIn(folder: string, urlPrefix: string): Generator<[string, PageFile]> {
  for (const entry of readdirSync(folder, { withFileTypes: true })) {
    const path = join(folder, entry.name);
    if (entry.isDirectory()) yield* filesIn(path, `${urlPrefix}${entry.name}/`);
    if (!entry.isFile()) continue;
    const type = CONTENT_TYPES[extname(path)] ?? 'application/octet-stream';
    yield [urlPrefix + encodeURI(entry.name), { type, body: readFileSync(path) }];
  }
}

/**
 * Loads the page's files, keyed by URL path. They are read in advance, so a request is never used as a path on the
 * disk.
 */
export function loadPageFiles(folder: string): Map<string, PageFile> {
  const files = new Map(existsSync(folder) ? filesIn(folder, '/') : []);
  const index = files.get('/index.html');
  if (!index) throw new Failure(`The page is missing from ${folder}. Build it with "npm run build".`);
  return files.set('/', index);
}
