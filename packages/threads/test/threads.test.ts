import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import workerThreads from 'node:worker_threads';
import { BXCNumber } from '@bxc/arithmetic';
import { afterEach, beforeAll, expect, test, vi } from 'vitest';
import { transformWorkspace } from '../../arithmetic/src/kernel/select.ts';
import { radixOf } from '../../arithmetic/src/natural/radix.ts';
import { checkExtremeProduct, packingLimits, SIGN_PATTERNS } from '../../arithmetic/test/extreme-products.ts';
import { randomSource } from '../../arithmetic/test/operands.ts';
import { useThreads } from '../src/index.ts';

const { Worker } = workerThreads;
const LONG = 2 ** 20;
const random = randomSource(3);
const digits = (count, base) => BXCNumber.from(Array.from({ length: count }, () => random(7)).join(''), base);
const operands = [7, 10, 62].map((base) => [digits(500_000, base), digits(200_000, base)]);

function work() {
  return operands.flatMap(([x, y]) => {
    // Every limb of this carries into the next, across all slices.
    const full = BXCNumber.from(1, x.base).shift(300_000).subtract(1);
    const long = [
      x.multiply(y),
      full.multiply(full.add(2)),
      x.quotient(y),
      x.remainder(y),
      x.sqrt({ places: 200_000 }),
    ];
    return [...long, x.toBase(3), BXCNumber.pi(x.base, { places: 60_000 })].map(String);
  });
}
let alone;
const expectSameDigits = () => expect(work().map((text, i) => text === alone[i])).not.toContain(false);

/** Makes each worker start from rewritten source text, and returns the list of started workers. */
function rewriteWorkers(rewrite) {
  const started = [];
  vi.spyOn(workerThreads, 'Worker').mockImplementation(function construct(source, options) {
    started.push(new Worker(rewrite(source, started.length, options), options));
    return started.at(-1);
  });
  return started;
}
/** A worker that runs `code` in place of the nth job that it takes. */
const inJob = (source, n, code) =>
  `let taken = 0; const grab = Atomics.compareExchange;
  Atomics.compareExchange = (...args) => { const was = grab(...args); if (was === args[2] && ++taken === ${n}) { ${code} } return was; };
  ${source}`;

beforeAll(() => {
  alone = work();
});
afterEach(async () => {
  vi.restoreAllMocks();
  await useThreads(1);
});

test.each([2, 3, 8, 19])('%i threads give the same digits as one thread', async (count) => {
  const jobs = new Int32Array(new SharedArrayBuffer(4));
  const started = rewriteWorkers((source, _, { workerData }) => {
    workerData.jobs = jobs;
    return inJob(source, 1, "Atomics.add(require('node:worker_threads').workerData.jobs, 0, 1)");
  });
  await useThreads(count);
  const shared = transformWorkspace(LONG);
  expectSameDigits();
  expect([started.length, shared.threadCount, shared.isAbandoned]).toEqual([count - 1, count, false]);
  expect(jobs[0]).toBeGreaterThan(0);
  await useThreads(1);
  expect([started.every(({ threadId }) => threadId === -1), transformWorkspace(LONG).threadCount]).toEqual([true, 1]);
});

test('shared products of extreme digits agree with their residues', async () => {
  await useThreads(4);
  for (const radix of [2, 10, 61].map(radixOf)) {
    const limit = packingLimits(radix).find(({ limbs }) => limbs > 20_000);
    expect(() => checkExtremeProduct(radix, limit, SIGN_PATTERNS.positive, SIGN_PATTERNS.scrambled)).not.toThrow();
  }
});

test.each([
  ['dies in a job', (source, index) => (index === 0 ? inJob(source, 5, 'process.exit()') : source)],
  ['faults in every pool', (source) => `WebAssembly.Instance = function () { this.exports = {}; }; ${source}`],
])('the work is done when a worker %s', async (_, rewrite) => {
  rewriteWorkers(rewrite);
  await useThreads(2);
  const shared = transformWorkspace(LONG);
  expectSameDigits();
  expect(shared.isAbandoned).toBe(true);
});

test.each([
  ['fail as they start', () => 'throw new Error("no")'],
  ['cannot be made', () => expect.unreachable()],
])('the work is done when workers %s', async (_, rewrite) => {
  rewriteWorkers(rewrite);
  await useThreads(3);
  expect(workerThreads.Worker).toHaveBeenCalled();
  expectSameDigits();
});

test('256 threads sum a long series in a memory that does not grow with their number', async () => {
  // Most workers are fakes, to keep the test light. The real ones have both low and high indexes.
  vi.spyOn(os, 'totalmem').mockReturnValue(2 ** 40);
  vi.spyOn(fs, 'readFileSync').mockReturnValue('');
  const idle = {
    once(_, done) {
      done();
      return idle;
    },
    on: () => idle,
    unref() {},
    terminate() {},
  };
  vi.spyOn(workerThreads, 'Worker').mockImplementation(function construct(source, options) {
    return [1, 2, 254, 255].includes(options.workerData.threadIndex) ? new Worker(source, options) : idle;
  });
  await useThreads(256);
  const shared = transformWorkspace(LONG);
  vi.restoreAllMocks();
  expect(String(BXCNumber.pi(10, { places: 2_000_001 })).slice(1_999_992, -1)).toBe('1457297909');
  expect([shared.threadCount, shared.isAbandoned]).toEqual([256, false]);
  expect(shared.bytes.length).toBeLessThan(2 ** 28 + 2 ** 26);
});

test.each([
  [1, 'a product', () => operands[1][0].multiply(operands[1][1])],
  [40, 'a product', () => operands[1][0].multiply(operands[1][1])],
  [20, 'a quotient', () => operands[1][0].quotient(operands[1][1])],
  [1, 'a series', () => BXCNumber.pi(11, { places: 300_000 })],
])('with shared memory for only %i pages, %s is done on one thread', async (maximum, _, compute) => {
  const { Memory } = WebAssembly;
  vi.spyOn(WebAssembly, 'Memory').mockImplementation(function construct(options) {
    return new Memory(options.shared ? { ...options, maximum } : options);
  });
  await useThreads(2);
  const shared = transformWorkspace(LONG);
  const result = String(compute());
  expect([shared.isAbandoned, transformWorkspace(LONG).threadCount]).toEqual([true, 1]);
  await useThreads(1);
  expect(result === String(compute())).toBe(true);
});

test.each([0, -1, 1.5, '2', null, 257])('%o is rejected as a count of threads', (count) =>
  expect(useThreads(count)).rejects.toMatchObject({ code: 'INVALID_ARGUMENT' }),
);

test('the built entry shares work, and lets the process end', () => {
  const program = `import { BXCNumber } from 'bxc'; import { useThreads } from 'bxc/threads';
    let answered = 0;
    process.on('worker', (worker) => worker.on('message', () => answered++).unref());
    await useThreads(3);
    console.log(answered, String(BXCNumber.pi(10, { places: 1e6 })).slice(-10));`;
  expect(execFileSync(process.execPath, ['--input-type=module', '-e', program], { encoding: 'utf8' })).toBe(
    '2 5779458151\n',
  );
});
