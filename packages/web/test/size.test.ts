import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { DIST } from './browser.ts';

test('all the files of the page come to at most 170 KB gzipped', () => {
  const folder = join(DIST, 'web');
  const files = readdirSync(folder, { recursive: true })
    .map((name) => join(folder, name))
    .filter((path) => statSync(path).isFile());
  expect(files.filter((path) => path.endsWith('.js'))).not.toEqual([]);
  expect(files.reduce((sum, path) => sum + gzipSync(readFileSync(path)).length, 0)).toBeLessThanOrEqual(170_000);
});
