import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { button, describeInBrowser, eventually, field, hash, open, result } from './browser.ts';

function digits(count, seed) {
  const bytes = createHash('shake256', { outputLength: count - 1 })
    .update(seed)
    .digest();
  return `9${bytes.map((byte) => byte % 10).join('')}`;
}

async function downloaded(page) {
  const [download] = await Promise.all([page.waitForEvent('download'), button(page, 'Download').click()]);
  return readFileSync(await download.path(), 'utf8');
}

/** Runs in the worker. The engine falls back silently, so only a count of calls shows that the kernel ran. */
function watchKernel() {
  const { Instance } = WebAssembly;
  globalThis.convolvedBytes = [];
  WebAssembly.Instance = class {
    constructor(module, imports) {
      const { exports } = new Instance(module, imports);
      const convolve = (x, y, bytes, ...rest) => {
        exports.convolve(x, y, bytes, ...rest);
        globalThis.convolvedBytes.push(bytes);
      };
      this.exports = { ...exports, convolve };
    }
  };
}

describeInBrowser('large numbers', () => {
  test('two 100,000-digit numbers are multiplied by the SIMD kernel in the worker', async () => {
    const [x, y] = [digits(100_000, 'x'), digits(100_000, 'y')];
    const product = String(BigInt(x) * BigInt(y));
    const page = await open('#expression=1');
    await eventually(() => page.workers().length).toBe(1);
    const [worker] = page.workers();
    await worker.evaluate(watchKernel);
    // This count ends at the reply that has the product, so it leaves out the changes of base that follow it.
    await worker.evaluate(() => {
      const post = postMessage;
      globalThis.postMessage = (reply) => {
        if (reply.part?.answer) globalThis.beforeAnswer ??= [...globalThis.convolvedBytes];
        post(reply);
      };
    });

    await field(page, 'Expression').fill(`${x}*${y}`);
    await result(page).toBe(`${product.slice(0, 20)} … ${product.slice(-20)} 200,000 digits`);
    expect((await downloaded(page)) === product).toBe(true);
    // No double holds 16 digits, so a transform of all 200,000 takes more than 100,000 bytes.
    expect(Math.max(0, ...(await worker.evaluate(() => globalThis.beforeAnswer)))).toBeGreaterThan(100_000);
  });

  test('a million-digit result shows its ends and length, and downloads whole', async () => {
    const page = await open('#expression=7^1183294&to=16');
    const hexadecimal = (7n ** 1183294n).toString(16).toUpperCase();
    expect((await downloaded(page)) === hexadecimal).toBe(true);
    await field(page, 'Output base').selectOption('');
    await result(page).toMatch(new RegExp(`^\\d{20} … ${7n ** 1183294n % 10n ** 20n} 1,000,000 digits$`));
    expect(await page.evaluate(() => document.body.textContent.length)).toBeLessThan(10_000);
  });

  test('new input stops the running calculation', async () => {
    const page = await open('#expression=1');
    await eventually(() => page.workers().length).toBe(1);
    const ended = page.workers()[0].waitForEvent('close');
    // Hours of work, on any machine.
    await field(page, 'Expression').fill('modpow(3, 7^1000000, 10^1000000 + 1)');
    await result(page).toContain('Working…');
    await field(page, 'Expression').fill('6*7');
    await result(page).toBe('42');
    await ended;
  });

  test('an input that is too long for a link is still worked out, and the page says so', async () => {
    const page = await open('#expression=1');
    await field(page, 'Expression').fill(`1${' '.repeat(170_000)}+1`);
    await result(page).toBe('2');
    await page.getByText('Too long for a link').waitFor();
    await hash(page).toBe('#view=calculate');
  });
});
