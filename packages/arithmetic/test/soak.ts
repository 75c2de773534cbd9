// The long differential run: npm run soak -- [minutes] [seed]
import { useThreads } from '../../threads/src/index.ts';
import { radixOf } from '../src/natural/radix.ts';
import { withTuning } from '../src/tuning.ts';
import { checkAccumulators } from './accumulator-checks.ts';
import { checkExtremeProduct, packingLimits, SIGN_PATTERNS } from './extreme-products.ts';
import { checkNaturals, WIDE_BASES } from './natural-checks.ts';
import { randomSource, TUNINGS } from './operands.ts';
import { BASES } from './oracle.ts';
import { checkShortValues, FORM_TUNINGS } from './short-checks.ts';

const [minutes = 10, seed = Date.now() % 2 ** 31] = process.argv.slice(2).map(Number);
if (!(minutes > 0) || !Number.isInteger(seed)) {
  console.error('Usage: npm run soak -- [minutes] [seed]');
  process.exit(2);
}
console.log(`Seed ${seed}. First, every packing of every base at its longest.`);
const random = randomSource(seed);
const pick = (list) => list[random(list.length)];

let packings = 0;
for (const radix of BASES.map(radixOf)) {
  await useThreads(1 + random(4));
  for (const limit of packingLimits(radix)) {
    checkExtremeProduct(radix, limit, SIGN_PATTERNS.positive, pick(Object.values(SIGN_PATTERNS)));
    packings++;
  }
}
console.log(`${packings} packings passed. Now ${minutes} minutes against BigInt.`);

let rounds = 0;
for (const end = Date.now() + minutes * 60_000; Date.now() < end; rounds++) {
  const base = pick([...BASES, ...WIDE_BASES]);
  // Forced thresholds make long operands slow, and only the defaults meet them in use.
  const isLong = random(20) === 0;
  const [name, tuning] = isLong ? TUNINGS[random(2)] : pick(TUNINGS);
  const [formName, formTuning] = pick(FORM_TUNINGS);
  if (isLong) await useThreads(1 + random(4));
  try {
    withTuning(tuning, () => checkNaturals(base, random, 2 ** (isLong ? 8 + random(9) : 1 + random(7))));
    const bases = [pick(BASES), pick(BASES)].slice(random(2));
    withTuning(tuning, () => checkAccumulators(bases, random, 2 ** (isLong ? 7 + random(4) : 1 + random(6)), 40));
    withTuning(formTuning, () => {
      for (let i = 0; i < 10; i++) checkShortValues(pick(BASES), random);
    });
  } catch (error) {
    console.error(`Round ${rounds} failed, with ${name} or ${formName}.`);
    throw error;
  }
}
console.log(`${rounds} rounds passed.`);
