import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { DIST } from './browser.ts';

test('all the files of the page together weigh at most 365 KB gzipped', () => {
  const entries = readdirSync(join(DIST, 'web'), { recursive: true, withFileTypes: true });
  const paths = entries.filter((entry) => entry.isFile()).map(({ parentPath, name }) => join(parentPath, name));
  expect(paths.some((path) => path.endsWith('.js'))).toBe(true);
  expect(paths.reduce((sum, path) => sum + gzipSync(readFileSync(path)).length, 0)).toBeLessThanOrEqual(365_000);
});
