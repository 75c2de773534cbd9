import { ContenderProcess, moduleCommand } from '@bxc/benchmark/node';
import { projectPath } from '../paths.ts';
import type { Reply } from '../worker/protocol.ts';
import type { Natives } from './natives.ts';

export interface Environment {
  readonly natives: Natives;
  /** The path of each of the user's modules, by its name as a contender. */
  readonly modules?: ReadonlyMap<string, string>;
}

export const WORKER = projectPath('bench/dist/worker.js');

export function processFor(contender: string, { natives, modules }: Environment): ContenderProcess<Reply> {
  const path = modules?.get(contender);
  if (path) return new ContenderProcess(moduleCommand(WORKER, path));
  if (contender === 'gmp' && natives.gmp)
    return new ContenderProcess([natives.gmp.command, projectPath('bench/src/worker/gmp.py')]);
  return new ContenderProcess([process.execPath, '--expose-gc', WORKER, contender]);
}
