// Random programs on accumulators, with BigInt doing the same.
import { Accumulator, BXCNumber } from '../src/index.ts';
import { radixOf } from '../src/natural/radix.ts';
import { hardLimbs } from './operands.ts';

function bigOf(limbs, size) {
  if (limbs.length <= 1) return BigInt(limbs[0] ?? 0);
  const half = limbs.length >> 1;
  return bigOf(limbs.subarray(half), size) * BigInt(size) ** BigInt(half) + bigOf(limbs.subarray(0, half), size);
}

const modulo = (x, m) => ((x % m) + m) % m;
const CHANGES = {
  set: (_, y) => y,
  add: (x, y) => x + y,
  subtract: (x, y) => x - y,
  multiply: (x, y) => x * y,
  addProduct: (x, y, z) => x + y * z,
  negate: (x) => -x,
  divide: (x, y) => x / y,
  reduce: modulo,
};
const NAMES = [...Object.keys(CHANGES), 'add', 'subtract', 'multiply', 'divide'];

/** `between` runs now and then, to disturb the memory. */
export function checkAccumulators(bases, random, longest, steps, between = () => undefined) {
  const pick = (list) => list[random(list.length)];
  const cells = Array.from({ length: 5 }, () => ({ ours: new Accumulator(0, pick(bases)), truth: 0n }));
  const bound = 1n << BigInt(52 * longest);

  function operand(receiver) {
    const { base } = receiver.ours;
    const { limb } = radixOf(base);
    const sign = random(3) ? 1n : -1n;
    const kind = random(9);
    if (kind < 3) return kind === 0 ? receiver : pick(cells);
    if (kind < 6) {
      const size = pick([
        0,
        1,
        2,
        3,
        base,
        limb - 1,
        limb,
        limb + 1,
        random(100),
        random(limb),
        random(limb),
        random(2 ** 53),
      ]);
      return { ours: Number(sign) * size, truth: sign * BigInt(size) };
    }
    const truth = sign * bigOf(hardLimbs(random, limb, 1 + random(random(2) ? 6 : longest)), limb);
    return { ours: pick([truth, BXCNumber.from(truth, pick(bases)), BXCNumber.from(truth, base).toString()]), truth };
  }

  for (let step = 0; step < steps; step++) {
    const cell = pick(cells);
    const isLong = cell.truth > bound || cell.truth < -bound;
    const name = isLong ? 'set' : pick(NAMES);
    const [y, z] = [operand(cell), operand(cell)];
    const fail = (what) => {
      throw new Error(`${what} is wrong at step ${step}, in base ${cell.ours.base}: ${name} by ${y.truth}`);
    };
    const order = cell.truth < y.truth ? -1 : cell.truth > y.truth ? 1 : 0;
    if (!Object.is(cell.ours.compare(y.ours), order)) fail('compare');
    if (y.truth !== 0n && cell.ours.remainder(y.ours).toBigInt() !== cell.truth % y.truth) fail('remainder');
    if (y.truth === 0n && (name === 'divide' || name === 'reduce')) {
      try {
        cell.ours[name](y.ours);
      } catch (error) {
        if (error.code === 'DIVISION_BY_ZERO') continue;
      }
      fail('the errorFrom');
    }
    if (cell.ours[name](y.ours, z.ours) !== cell.ours) fail('the return');
    cell.truth = CHANGES[name](cell.truth, y.truth, z.truth);
    if (random(50) === 0) between();
    // Another is looked at too, which an overrun would have spoilt.
    for (const { ours, truth } of [cell, pick(cells)]) {
      if (ours.value.toBigInt() !== truth) fail('the value');
      if (!Object.is(ours.sign, Number(truth > 0n) - Number(truth < 0n))) fail('the sign');
      if (random(2) && ours.isOdd() !== (truth % 2n !== 0n)) fail('isOdd');
    }
  }
}
