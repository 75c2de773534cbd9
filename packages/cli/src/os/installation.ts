import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';

/** A path from `dist`, where the build puts every part of the command side by side. */
export function installedPath(name: string): string {
  return fileURLToPath(new URL(name, import.meta.url));
}

export function readVersion(): string {
  return JSON.parse(readFileSync(installedPath('../package.json'), 'utf8')).version;
}

/** `npm start` moves to the package's root, but file names are meant from where it was typed. */
export function returnToStartFolder(): void {
  const { INIT_CWD: folder, npm_lifecycle_event: script, npm_package_json: manifest } = process.env;
  if (script !== 'start' || !folder || !manifest) return;
  const root = realpathSync(installedPath('..'));
  const isOurs = existsSync(manifest) && realpathSync(dirname(manifest)) === root;
  if (isOurs && realpathSync('.') === root) process.chdir(folder);
}
