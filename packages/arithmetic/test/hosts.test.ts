import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';

const BUILT = new URL('../../../dist/index.js', import.meta.url).href;

/** Runs a script on the built package in a fresh process, after `prelude` has changed the host. */
function run(flags, prelude, script) {
  const source = `${prelude}
    const { Accumulator, BXCNumber } = await import(${JSON.stringify(BUILT)});
    const squaresRight = (digits) => {
      const text = '987654321'.repeat(digits / 9);
      return BXCNumber.from(text).multiply(text).toBigInt() === BigInt(text) ** 2n;
    };
    ${script}`;
  return execFileSync(process.execPath, [...flags, '--input-type=module', '-e', source], { encoding: 'utf8' }).trim();
}

test.each([
  ['missing', 'delete globalThis.WebAssembly;'],
  ['forbidden', 'WebAssembly.Module = function () { throw new WebAssembly.CompileError("refused"); };'],
])('where WebAssembly is %s, the digits are the same', (_, prelude) => {
  expect(run([], prelude, 'console.log(squaresRight(90_000));')).toBe('true');
});

test('the kernel starts on first need, once', () => {
  const counting = `let starts = 0;
    WebAssembly.Instance = new Proxy(WebAssembly.Instance, { construct: (type, args) => (starts++, new type(...args)) });`;
  const script = 'console.log(squaresRight(9), starts, squaresRight(9000), squaresRight(90_000), starts);';
  expect(run([], counting, script)).toBe('true 0 true true 1');
});

test('when the kernel runs out of memory the error says so, and the next call works', () => {
  const script = `try { squaresRight(900_000); } catch (error) { console.log(error.name, error.code, /memory/.test(error.message)); }
    console.log(squaresRight(9000));`;
  expect(run(['--wasm-max-mem-pages=64'], '', script)).toBe('BXCError LIMIT_EXCEEDED true\ntrue');
});

test('a large workspace is released after its job, and a small one is kept', () => {
  const watching = `const memories = [];
    WebAssembly.Instance = new Proxy(WebAssembly.Instance, {
      construct(type, args) {
        const instance = new type(...args);
        memories.push(new WeakRef(instance.exports.memory));
        return instance;
      },
    });`;
  const script = `const alive = async () => {
      for (let i = 0; i < 3; i++) await new Promise((resolve) => setTimeout(() => resolve(gc())));
      return memories.filter((memory) => memory.deref()).length;
    };
    squaresRight(90_000);
    const kept = await alive();
    BXCNumber.from(7).power(12_000_000);
    console.log(kept, await alive(), squaresRight(9000));`;
  expect(run(['--expose-gc'], watching, script)).toBe('1 0 true');
});

const FACTORIAL = `const product = new Accumulator(1, 7);
  let truth = 1n;
  for (let i = 2; i < 500; i++) [product.multiply(i), truth *= BigInt(i)];
  console.log(product.value.toBigInt() === truth);`;

test.each([
  ['WebAssembly is missing', [], 'delete globalThis.WebAssembly;'],
  ['their memory cannot be had', ['--wasm-max-mem-pages=64'], ''],
])('where %s, accumulators give the same digits', (_, flags, prelude) => {
  expect(run(flags, prelude, FACTORIAL)).toBe('true');
});

test('an allocation that fails while accumulators are spilled loses none of them', () => {
  const script = `const start = BXCNumber.from(10n ** 70_000n + 1n);
    const alive = Array.from({ length: 100 }, () => new Accumulator(start));
    const Real = Int32Array;
    let left = 3;
    globalThis.Int32Array = new Proxy(Real, { construct: (_, args) => args[0] > 9000 && left-- === 0 ? new Real(-1) : new Real(...args) });
    const codes = alive.map((one) => { try { one.add(1); return ''; } catch (error) { one.add(1); return error.code; } });
    console.log(codes.join(''), alive.every((one) => one.subtract(1).equals(start)));`;
  expect(run([], '', script)).toBe('LIMIT_EXCEEDED true');
});

test('a million abandoned accumulators fit a small heap', () => {
  const script = `const start = BXCNumber.from(7).power(1000);
    for (let i = 0; i < 1e6; i++) new Accumulator(start).add(i);
    console.log('done');`;
  expect(run(['--max-old-space-size=32'], '', script)).toBe('done');
});

test.each([
  'set(long())',
  'add(long())',
  'multiply(long())',
  'addProduct(long(), long())',
  'set(long()).negate()',
  'set(new Accumulator(long()))',
])('abandoned accumulators keep no memory after %s, even within one job', (change) => {
  const script = `const start = BXCNumber.from('7'.repeat(200_000));
    const long = () => start.add(1);
    for (let i = 0; i < 200; i++) new Accumulator(1).add(1).${change};
    gc();
    gc();
    console.log(process.memoryUsage().arrayBuffers);`;
  expect(Number(run(['--expose-gc'], '', script))).toBeLessThan(4e6);
});

test('an operand is not kept after a call that throws', () => {
  const script = `const total = new Accumulator(1).add(1);
    const attempt = () => { try { total.addProduct(BXCNumber.from('7'.repeat(2e7)), 0.5); } catch {} };
    attempt();
    gc();
    gc();
    console.log(process.memoryUsage().arrayBuffers);`;
  expect(Number(run(['--expose-gc'], '', script))).toBeLessThan(4e6);
});
