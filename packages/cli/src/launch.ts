#!/usr/bin/env node
// The `bxc` executable. It checks Node's version and turns on the compile cache before it loads the command.
import { readFileSync } from 'node:fs';
import module from 'node:module';
import { join } from 'node:path';

// This is the newest part of Node that the command needs. Node 21 and the first releases of 22 lack it.
if (typeof process.getBuiltinModule === 'function') {
  // Compiling is most of a short run. Node has had this cache since 22.8, and ignores a cache file that is damaged.
  (module as { enableCompileCache?(): unknown }).enableCompileCache?.();
  void import('./main.ts');
} else {
  const { engines } = JSON.parse(readFileSync(join(__dirname, '../package.json'), 'utf8'));
  console.error(`bxc: Node ${process.versions.node} is not supported. Install a version in the range ${engines.node}.`);
  process.exitCode = 1;
}
