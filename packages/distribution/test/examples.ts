// Runs JavaScript examples in which a line such as `call(); // → text` states its result.
import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { ROOT, run, scratchFolder } from './built.ts';

const CLAIM = /^(\s*)(.+?);?\s*\/\/ → (.*)$/gm;

const RECORDER = `
  const recorded = [];
  function record(call) {
    try {
      const value = call();
      const isData = Array.isArray(value) || value?.constructor === Object;
      recorded.push(isData ? JSON.stringify(value) : String(value));
    } catch (error) {
      recorded.push('throws ' + (error.code ?? error));
    }
  }`;

/** A scratch folder in which `bxc` resolves to the built package. */
export function folderWithPackage() {
  const folder = scratchFolder();
  mkdirSync(join(folder, 'node_modules'));
  symlinkSync(ROOT, join(folder, 'node_modules/bxc'), 'junction');
  return folder;
}

/** Runs `source` as an ES module in `folder`, and checks every result that it states. */
export async function checkExamples(folder, source) {
  const claims = [...source.matchAll(CLAIM)];
  const script = `${RECORDER}\n${source.replace(CLAIM, '$1record(() => $2);')}\nconsole.log(JSON.stringify(recorded));`;
  writeFileSync(join(folder, 'examples.mjs'), script);
  const results = JSON.parse((await run(folder, process.execPath, 'examples.mjs')).split('\n').at(-1));
  expect(claims.length).toBe(source.split('→').length - 1);
  expect(results.map((result, i) => `${claims[i][2]} → ${result}`)).toEqual(
    claims.map((claim) => `${claim[2]} → ${claim[3]}`),
  );
}
