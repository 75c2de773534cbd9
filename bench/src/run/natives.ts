// The rivals that are programs of their own, which a machine may lack.
import { spawnSync } from 'node:child_process';
import { programNamed } from '../programs/catalogue.ts';
import { checkerOf } from '../programs/program.ts';
import type { Cell } from '../suite/results.ts';

export interface Native {
  readonly command: string;
  readonly version: string;
}

/** Those that were found, by their names as contenders. */
export type Natives = Readonly<Record<string, Native | undefined>>;

interface Search {
  readonly needs: string;
  readonly commands: readonly string[];
  readonly versionArguments: readonly string[];
}

export const NATIVES: Readonly<Record<string, Search>> = {
  gmp: {
    needs: 'Python with gmpy2 2.1 or later',
    // A distribution's python3-gmpy2 belongs to the system's Python, which need not be the first on the PATH.
    commands: ['python3', '/usr/bin/python3'],
    versionArguments: [
      '-c',
      'import gmpy2; gmpy2.cmp; print(gmpy2.mp_version().split()[-1], "and", gmpy2.mpfr_version(), "through gmpy2", gmpy2.version())',
    ],
  },
  gp: { needs: 'gp on the PATH', commands: ['gp'], versionArguments: ['--version-short'] },
};

function find({ commands, versionArguments }: Search): Native | undefined {
  for (const command of commands) {
    const { status, stdout } = spawnSync(command, versionArguments, { encoding: 'utf8' });
    if (status === 0) return { command, version: stdout.trim() };
  }
  return undefined;
}

export function findNatives(): Natives {
  return Object.fromEntries(Object.entries(NATIVES).map(([name, search]: [string, Search]) => [name, find(search)]));
}

/** What the machine lacks for a cell: its contender, or the one that checks it. */
export function missingFor({ contender, operation }: Cell, found: Natives): string[] {
  const program = programNamed(operation);
  const needed = [contender, program && checkerOf(program)];
  return Object.keys(NATIVES).filter((name: string) => needed.includes(name) && !found[name]);
}
