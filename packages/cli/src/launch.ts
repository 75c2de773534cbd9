#!/usr/bin/env node
// Loads the command's files with the bytecode that the build kept, since compiling them is most of a short run.
// Node 20 has no compile cache of its own. A run only reads the bytecode, and does without it wherever it does not fit.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Script } from 'node:vm';

interface Loaded {
  readonly module: { exports: unknown };
  readonly script: Script;
  /** What a cache file starts with. V8 checks its own version and flags, but of the source only the length. */
  readonly stamp: Buffer;
}

const RUNTIME = Buffer.from(`${process.version} ${process.versions.v8} ${process.platform} ${process.arch}\n`);

/** By their paths. */
export const loaded: Map<string, Loaded> = new Map();

function readBytecode(path: string, stamp: Buffer): Buffer | undefined {
  try {
    const cache = readFileSync(`${path}.cache`);
    return stamp.equals(cache.subarray(0, stamp.length)) ? cache.subarray(stamp.length) : undefined;
  } catch {
    return undefined;
  }
}

function load(id: string): unknown {
  if (!id.startsWith('./')) return require(id);
  const filename = join(__dirname, id);
  const known = loaded.get(filename);
  if (known) return known.module.exports;
  const source = readFileSync(filename);
  const stamp = Buffer.concat([RUNTIME, source]);
  const wrapped = `(function(exports,require,module,__filename,__dirname){${source}\n})`;
  const script = new Script(wrapped, { filename, cachedData: readBytecode(filename, stamp) });
  const module = { exports: {} };
  loaded.set(filename, { module, script, stamp });
  script.runInThisContext()(module.exports, load, module, filename, __dirname);
  return module.exports;
}

/** For the build, after a run: the bytecode then holds every function that the run called. */
export function keepBytecode(): void {
  for (const [path, { script, stamp }] of loaded) {
    writeFileSync(`${path}.cache`, Buffer.concat([stamp, script.createCachedData()]));
  }
}

// This is the newest part of Node that the command needs. Node 21 and the first releases of 22 lack it.
if (typeof process.getBuiltinModule === 'function') {
  load('./cli-main.cjs');
} else {
  const { engines } = JSON.parse(readFileSync(join(__dirname, '../package.json'), 'utf8'));
  console.error(`bxc: Node ${process.versions.node} is not supported. Install a version in the range ${engines.node}.`);
  process.exitCode = 1;
}
