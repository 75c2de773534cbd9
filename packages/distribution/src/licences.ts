import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import type { Rolldown } from 'tsdown';

/** Other people's work that is bundled must have its licence beside it. */
export function writeLicences(path: string, packageFolders: Iterable<string>): void {
  const others = [...packageFolders].sort().map((folder: string): string => {
    const file = readdirSync(folder).find((name: string): boolean => /^licen[cs]e/i.test(name));
    if (!file) throw new Error(`${folder} has no licence file.`);
    return `${folder.split('node_modules/').at(-1)}\n\n${readFileSync(`${folder}/${file}`, 'utf8')}`;
  });
  writeFileSync(path, [`bxc\n\n${readFileSync('LICENSE', 'utf8')}`, ...others].join('\n\n'));
}

/** Writes the licences of whatever a build bundles. */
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
