// Locates the files of the installed package.
import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';

/** Resolves a path relative to `dist`, where the build puts every file of the command. */
export function installedPath(name: string): string {
  return fileURLToPath(new URL(name, import.meta.url));
}

export function readVersion(): string {
  return JSON.parse(readFileSync(installedPath('../package.json'), 'utf8')).version;
}

/** Undoes the change of folder that `npm start` makes, so that file names are relative to where the user typed it. */
export function returnToStartFolder(): void {
  const { INIT_CWD: folder, npm_lifecycle_event: script, npm_package_json: manifest } = process.env;
  if (script !== 'start' || !folder || !manifest) return;
  const root = realpathSync(installedPath('..'));
  const isThisPackage = existsSync(manifest) && realpathSync(dirname(manifest)) === root;
  if (isThisPackage && realpathSync('.') === root) process.chdir(folder);
}
