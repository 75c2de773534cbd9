import { execFile } from 'node:child_process';
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { afterAll } from 'vitest';
import { IS_WINDOWS } from './posix.ts';

export const ROOT = fileURLToPath(new URL('../../..', import.meta.url));
export const COMMAND = join(ROOT, 'dist/cli.cjs');

/** A user's environment has none of the settings that `npm test` passes down. */
const USER_ENVIRONMENT = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(npm_(package|lifecycle|command|config_local_prefix)|INIT_CWD|NODE_ENV)/.test(name),
  ),
);

export async function run(folder, program, ...args) {
  // On Windows, npm and the commands that it installs are batch files, which only a shell can start.
  const shell = IS_WINDOWS && program !== process.execPath && program !== 'git';
  const [file, ...words] = [program, ...args].map((word) => (shell && /[\s&^()]/.test(word) ? `"${word}"` : word));
  try {
    return (await promisify(execFile)(file, words, { cwd: folder, env: USER_ENVIRONMENT, shell })).stdout.trim();
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout}`);
  }
}

/** An empty folder outside the checkout, removed after the enclosing suite. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'bxc-'));
  afterAll(() => rmSync(folder, { recursive: true, force: true, maxRetries: 5 }));
  return folder;
}

export function findChromium() {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const paths = ['chromium', 'chromium-browser', 'google-chrome'].flatMap((name) =>
    folders.map((folder) => join(folder, name)),
  );
  return process.env.BXC_CHROMIUM || paths.find(existsSync);
}
