import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname } from 'node:path';
import type { Rolldown } from 'tsdown';

/** The packages from which build-messages.ts copies functions into our source. */
function copiedPackages(): string[] {
  const runtime = createRequire(import.meta.url).resolve('@messageformat/runtime');
  const folders = [dirname(dirname(runtime)), dirname(createRequire(runtime).resolve('make-plural'))];
  return folders.map((folder) => folder.replaceAll('\\', '/'));
}

/** Writes our licence and those of the bundled packages, whose terms require it. */
export function writeLicences(path: string, packageFolders: Iterable<string>): void {
  const others = [...packageFolders, ...copiedPackages()].sort().map((folder: string): string => {
    const file = readdirSync(folder).find((name: string): boolean => /^licen[cs]e/i.test(name));
    if (!file) throw new Error(`${folder} has no licence file.`);
    // The Apache licence asks for a package's NOTICE file to be passed on too.
    const texts = [file, 'NOTICE']
      .filter((name: string) => existsSync(`${folder}/${name}`))
      .map((name: string) => readFileSync(`${folder}/${name}`, 'utf8'));
    return `${folder.split('node_modules/').at(-1)}\n\n${texts.join('\n')}`;
  });
  writeFileSync(path, [`bxc\n\n${readFileSync('LICENSE', 'utf8')}`, ...others].join('\n\n'));
}

/** A plugin that writes the licences of every package that the build bundles. */
export function listLicences(path: string): Rolldown.Plugin {
  return {
    name: 'list-licences',
    writeBundle(): void {
      const folders = [...this.getModuleIds()].flatMap(
        (id: string): string[] => /^[^\0].*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(id.replaceAll('\\', '/')) ?? [],
      );
      writeLicences(path, new Set(folders));
    },
  };
}
