import { execFileSync } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { library as bigint } from '../src/contenders/bigint.ts';
import { ENGINES, findEngine } from '../src/engines/installed.ts';
import { assignmentsFor, runEngine } from '../src/engines/run-engines.ts';
import { projectPath } from '../src/paths.ts';
import { NATIVE_ROWS, programNamed } from '../src/programs/catalogue.ts';
import { rivalsOf } from '../src/programs/program.ts';
import { processFor } from '../src/run/environment.ts';
import { findNatives, missingFor } from '../src/run/natives.ts';
import { Oracle } from '../src/run/oracle.ts';
import { problemFor } from '../src/run/problem.ts';
import { Series } from '../src/run/series.ts';
import { CONTENDERS } from '../src/suite/contenders.ts';
import { OPERATIONS } from '../src/suite/operations.ts';
import { planFor } from '../src/suite/plans.ts';
import { keyOf, timeCell } from '../src/suite/results.ts';
import { serve } from '../src/worker/serve.ts';

const scratch = mkdtempSync(join(tmpdir(), 'bxc-bench-test-'));
const natives = findNatives();
const { gmp } = natives;
// Without native GMP, as on most machines, so that the oracle is gmp-wasm.
const setting = { natives: {} };
let oracle;

beforeAll(() => {
  execFileSync(process.execPath, ['--import', 'tsx', 'bench/src/bundle.ts'], { cwd: projectPath('.') });
  oracle = new Oracle(setting);
});

afterAll(() => {
  oracle?.stop();
  rmSync(scratch, { recursive: true });
});

async function serveCell(library, cell, mode) {
  const { sets, ...problem } = await problemFor(cell, oracle);
  const operandFile = join(scratch, randomUUID());
  writeFileSync(operandFile, `${sets.flat().join('\n')}\n`);
  return serve(library, { ...problem, mode, operandFile, operandsPerSet: sets[0].length, seconds: 0.001 });
}

function cellsOf(contender) {
  const operation = OPERATIONS.map(({ name }) => name).filter(
    (name) => missingFor({ operation: name }, {}).length === 0 && !programNamed(name)?.file,
  );
  return planFor({ operation, base: [7, 10, 16, 62], size: [45], contender: [contender] }).cells;
}

test.each(CONTENDERS.filter(({ load }) => load))(
  '$name agrees with the oracle in all that it can do',
  async (contender) => {
    const library = await contender.load();
    const cells = cellsOf(contender.name);
    expect(cells.length).toBeGreaterThan(0);
    for (const cell of cells) expect((await serveCell(library, cell, 'check')).status, keyOf(cell)).toBe('timed');
  },
);

test.skipIf(!gmp)('native GMP agrees with the other oracle, and is checked like any contender', async () => {
  const python = processFor('gmp', { natives });
  try {
    for (const cell of cellsOf('gmp')) {
      const question = { ...(await problemFor(cell, oracle)), mode: 'check', seconds: 0 };
      expect((await python.ask(question)).status, keyOf(cell)).toBe('timed');
      expect((await python.ask({ ...question, digests: question.digests.with(-1, '0') })).status).toBe('wrong');
    }
  } finally {
    python.stop();
  }
});

test.skipIf(!gmp).each([2, 7, 10, 36, 62])('BXC and MPFR agree on π in base %i', async (base) => {
  const native = new Oracle({ natives });
  const series = new Series({ natives }, native);
  try {
    const cell = { ...timeCell('pi', base, 300, 'bxc'), seconds: 0.001, limit: Infinity };
    expect(await series.measure(cell)).toMatchObject({ status: 'timed' });
  } finally {
    series.stop();
    native.stop();
  }
});

test.skipIf(!gmp).each(['exp', 'ln', 'sin', 'atan'])('BXC and MPFR agree on %s, in one call each', async (name) => {
  const native = new Oracle({ natives });
  const series = new Series({ natives }, native);
  try {
    for (const contender of ['bxc', 'gmp']) {
      const cell = { ...timeCell(`long-${name}`, 10, 3000, contender), seconds: 0.001, limit: Infinity };
      expect(await series.measure(cell)).toMatchObject({ status: 'timed', samples: 1 });
    }
  } finally {
    series.stop();
    native.stop();
  }
});

test.for(NATIVE_ROWS)(
  'BXC and its native rival agree on $name, and a wrong result is caught',
  async (row, { skip }) => {
    const [rival] = rivalsOf(row);
    if (rival !== 'one-thread' && !natives[rival]) skip();
    const native = new Oracle({ natives });
    const processes = ['bxc', rival].map((contender) => processFor(contender, { natives }));
    try {
      const size = ['factor', 'semiprimes'].includes(row.name) ? 8 : 300;
      const question = {
        ...(await problemFor(timeCell(row.name, 10, size, 'bxc'), native)),
        mode: 'check',
        seconds: 0,
      };
      for (const contender of processes) {
        expect(await contender.ask(question)).toMatchObject({ status: 'timed' });
        expect(await contender.ask({ ...question, digests: ['0'] })).toEqual({ status: 'wrong' });
      }
    } finally {
      for (const running of [...processes, native]) running.stop();
    }
  },
);

test('a row is left out with the native rival that checks it', () => {
  expect(missingFor(timeCell('factor', 10, 18, 'bxc'), { gmp: {} })).toEqual(['gp']);
  expect(missingFor(timeCell('gcd', 10, 100, 'bxc'), { gmp: {} })).toEqual([]);
  expect(missingFor(timeCell('multiply', 10, 100, 'gmp'), {})).toEqual(['gmp']);
  expect(missingFor(timeCell('multiply', 10, 100, 'bxc'), {})).toEqual([]);
});

test('the programs compute what they are named for', async () => {
  const answer = (name, size, operands = []) =>
    oracle.programAnswer(
      OPERATIONS.find((operation) => operation.name === name),
      { kind: 'program', name, base: 10, size },
      operands,
    );
  expect(await answer('fibonacci', 30)).toBe('832040');
  expect(await answer('pell', 10)).toBe('2378');
  expect(await answer('pascal', 4)).toBe('1 4 6 4 1');
  expect(await answer('to-number', 3, ['0.100', '0.375'])).toBe('0.1 0.375');
  expect(await answer('factorial', 10)).toBe('3628800');
  expect(await answer('spigot', 8)).toBe('3 1 4 1 5 9 2 6');
  expect(await answer('collatz', 2, ['27'])).toBe('111');
  expect(await answer('lucas-lehmer', 7)).toBe('111 0');
  expect(await answer('digit-sums', 6)).toBe('1 3 9 9 9 9');
  expect(await answer('reverse-and-add', 3)).toBe('7436');
  expect(await answer('is-prime', 7, ['97', '91'])).toBe('true false');
  expect(await answer('mod-pow', 9, ['4', '13', '497'])).toBe('445');
});

test('another engine checks each result before it times it', async () => {
  const engine = { ...findEngine({ ...ENGINES[0], variable: '', commands: [process.execPath] }) };
  const rows = JSON.parse(await assignmentsFor([{ operation: 'factorial', size: 50, rivals: ['bigint'] }], oracle));
  rows[0][1].problem.digests = ['0'];
  const { results } = await runEngine(engine, JSON.stringify(rows), scratch);
  expect(results.map(({ contender, status }) => `${contender} ${status}`)).toEqual(['bxc timed', 'bigint wrong']);
});

describe('a wrong result', () => {
  test('is caught in a program', async () => {
    const faulty = { programs: { as: 'bigint', api: (text) => BigInt(text) + 2n } };
    expect(await serveCell(faulty, timeCell('mod-pow', 10, 64, 'bigint'), 'time')).toEqual({ status: 'wrong' });
  });

  test.each(['time', 'memory'])(
    'is caught before its %s is measured, even in the last set of operands',
    async (mode) => {
      let calls = 0;
      const multiply = (a, b) => a * b + (++calls === 8 ? 1n : 0n);
      const faulty = { arithmetic: { ...bigint.arithmetic, multiply } };
      expect(await serveCell(faulty, timeCell('multiply', 10, 50, 'bigint'), mode)).toEqual({ status: 'wrong' });
      expect(calls).toBe(8);
    },
  );

  test('is caught when only the case of a base-62 digit is wrong', async () => {
    const printer = (base) => (x) => bigint.arithmetic.printer(base)(x).toUpperCase();
    const faulty = { arithmetic: { ...bigint.arithmetic, printer } };
    expect(await serveCell(faulty, timeCell('text-add', 62, 50, 'bigint'), 'time')).toEqual({ status: 'wrong' });
  });

  test('is caught when a fraction is not in lowest terms', async () => {
    const fractions = { divide: (a, b) => [a, b], terms: (pair) => pair };
    const faulty = { arithmetic: { ...bigint.arithmetic, fractions } };
    expect(await serveCell(faulty, timeCell('exact-divide', 10, 2000, 'bigint'), 'time')).toEqual({ status: 'wrong' });
  });
});

test.each([
  ['text-multiply', true],
  ['multiply', false],
])('%s does all of its work again in every timed call', async (operation, readsEachTime) => {
  const calls = { read: 0, multiply: 0, print: 0 };
  const counted =
    (name, work) =>
    (...args) => {
      calls[name]++;
      return work(...args);
    };
  const { reader, printer, multiply } = bigint.arithmetic;
  const arithmetic = {
    reader: (base) => counted('read', reader(base)),
    printer: (base) => counted('print', printer(base)),
    multiply: counted('multiply', multiply),
  };
  const reply = await serveCell({ arithmetic }, timeCell(operation, 10, 2000, 'bigint'), 'time');
  expect(calls.multiply).toBeGreaterThan(reply.samples);
  const [read, print] = readsEachTime ? [2 * calls.multiply, calls.multiply] : [2, 1];
  expect(calls).toMatchObject({ read, print });
});

test("a contender's process measures time and memory, and what is past the limit is skipped", async () => {
  const series = new Series(setting, oracle);
  const cell = { ...timeCell('multiply', 62, 100, 'bxc'), seconds: 0.01, limit: Infinity };
  try {
    expect(await series.measure(cell)).toMatchObject({ status: 'timed' });
    expect(await series.measure({ ...cell, size: 1e7, limit: 1e-12 })).toEqual({ status: 'skipped' });
    const { status, peak } = await series.measure({ ...cell, measure: 'memory' });
    expect(status).toBe('weighed');
    expect(peak).toBeGreaterThan(1e7);
  } finally {
    series.stop();
  }
});

test("the command line takes a user's module and AxB sizes, and the stored run needs no module", () => {
  const [module, output] = [join(scratch, 'mine.mjs'), join(scratch, 'run')];
  writeFileSync(module, 'export default { run: (x, y) => x.multiply(y) };');
  const bench = (...args) =>
    execFileSync(process.execPath, [projectPath('bench/dist/main.js'), ...args], { encoding: 'utf8', stdio: 'pipe' });
  const report = bench(...'-b 10 -s 90x7 -c bigint --seconds 0.001'.split(' '), '--module', module, '--output', output);
  expect(report).toMatch(/90×7 digits[\s\S]*\| mine +\| .*s \(.*×\)/);
  rmSync(module);
  expect(bench('--report', join(output, 'run.json'))).toBe(report);
});
