import { createHash } from 'node:crypto';

export interface Script {
  readonly file: string;
  readonly source: string;
}

/** Its name changes with its content, so a cache cannot mix two releases. */
export function hashedScript(name: string, source: string): Script {
  return { file: `${name}-${createHash('sha256').update(source).digest('hex').slice(0, 8)}.js`, source };
}

/** A script that leaves a function behind for web/src/parts/load.ts. */
export function partScript(name: string, functionText: string): Script {
  const { file } = hashedScript(name, functionText);
  return { file, source: `bxcParts["${file}"]=${functionText}` };
}
