import { readFileSync } from 'node:fs';
import { arch, availableParallelism, cpus, loadavg, totalmem, type } from 'node:os';
import { projectPath } from '../paths.ts';
import { CONTENDERS } from '../suite/contenders.ts';
import type { Machine } from '../suite/results.ts';
import type { Natives } from './natives.ts';

function versionIn(folder: string): string {
  return JSON.parse(readFileSync(projectPath(`${folder}/package.json`), 'utf8')).version;
}

export function describeMachine(natives: Natives): Machine {
  const versions: Record<string, string> = {
    BXC: versionIn('.'),
    Node: process.versions.node,
    V8: process.versions.v8,
  };
  for (const { name, title, package: folder } of CONTENDERS) {
    const version = folder ? versionIn(`bench/node_modules/${folder}`) : natives[name]?.version;
    if (version) versions[title] = version;
  }
  return {
    processor: cpus()[0]?.model.trim() ?? 'unknown',
    cores: availableParallelism(),
    memory: totalmem(),
    system: `${type()} ${arch()}`,
    load: loadavg()[0],
    versions,
  };
}
