// The work that shows each threshold's crossover. A probe is chosen by the threshold's name.
import { BXCNumber } from '@bxc/arithmetic';
import { radixOf } from '@bxc/arithmetic/natural';
import { DEFAULT_THRESHOLDS, type Tuning } from '@bxc/arithmetic/tuning';
import { randomNumeral } from '@bxc/benchmark';
import { type ArithmeticOperation, operationNamed, resultBaseOf } from '../suite/operations.ts';

type Workload = (base: number, limbs: number, seed: number) => () => BXCNumber | string;

export interface Probe {
  readonly title: string;
  readonly workload: Workload;
  /** The threshold's unit is the number of limbs raised to this power. */
  readonly power: number;
  /** Settings that apply both with and without the algorithm. */
  readonly tuning: Tuning;
}

function numeral(base: number, limbs: number, seed: number): string {
  // A last digit of 1 keeps the lowest limb from being 0, which the engine would drop.
  return `${randomNumeral(base, limbs * radixOf(base).digitsPerLimb - 1, seed)}1`;
}

function onPair(operate: (a: BXCNumber, b: BXCNumber) => BXCNumber, lengthRatio = 1): Workload {
  return (base: number, limbs: number, seed: number) => {
    const a = BXCNumber.from(numeral(base, lengthRatio * limbs, 2 * seed), base);
    const b = BXCNumber.from(numeral(base, limbs, 2 * seed + 1), base);
    return () => operate(a, b);
  };
}

const readAndPrint: Workload = (base: number, limbs: number, seed: number) => {
  const text = numeral(base, limbs, seed);
  return () => BXCNumber.from(text, base).toString();
};

const changeBase: Workload = (base: number, limbs: number, seed: number) => {
  const x = BXCNumber.from(numeral(base, limbs, seed), base);
  const target = resultBaseOf(operationNamed('rebase') as ArithmeticOperation, base);
  return () => x.toBase(target);
};

const TWO_LIMBS = 987_654_321;
const multiply = onPair((a: BXCNumber, b: BXCNumber) => a.multiply(b));

function turnOff(pattern: RegExp): Tuning {
  const names = Object.keys(DEFAULT_THRESHOLDS).filter((name: string) => pattern.test(name));
  return Object.fromEntries(names.map((name: string) => [name, Infinity]));
}

const PROBES: readonly (Partial<Probe> & Pick<Probe, 'title' | 'workload'> & { readonly names: RegExp })[] = [
  { names: /simdLimb/, title: 'multiply by one limb', workload: onPair((a: BXCNumber) => a.multiply(7919)) },
  {
    names: /simdSeries/,
    title: 'π',
    // The exact sum has about twice the limbs of the result.
    workload: (base: number, limbs: number) => () =>
      BXCNumber.pi(base, { places: (limbs * radixOf(base).digitsPerLimb) >> 1 }),
  },
  { names: /simdDivide/, title: 'whole division', workload: onPair((a: BXCNumber) => a.quotient(TWO_LIMBS)) },
  {
    names: /barrett/,
    title: 'modular power',
    workload: onPair((a: BXCNumber, b: BXCNumber) => a.modPow(2 ** 52 - 1, b)),
  },
  { names: /text|read|print/i, title: 'read and print', workload: readAndPrint },
  { names: /rebase|horner/i, title: 'change of base', workload: changeBase },
  { names: /gcd|lehmer/i, title: 'gcd', workload: onPair((a: BXCNumber, b: BXCNumber) => a.gcd(b)) },
  {
    names: /newton|knuth|divi/i,
    title: 'whole division',
    workload: onPair((a: BXCNumber, b: BXCNumber) => a.quotient(b), 2),
  },
  { names: /schoolbook/i, title: 'multiply', workload: multiply, power: 2 },
  // On the SIMD kernel the FFT takes over before Karatsuba's method can.
  { names: /karatsuba/i, title: 'multiply', workload: multiply, tuning: { ...turnOff(/fft/i), kernel: 'scalar' } },
  { names: /fft|multipl/i, title: 'multiply', workload: multiply },
  { names: /add|subtract/i, title: 'add', workload: onPair((a: BXCNumber, b: BXCNumber) => a.add(b)) },
];

/** Whether the threshold is a limit on resources, and so has no crossover to measure. */
export function isCap(name: string): boolean {
  return /^(largest|longest|most|max)/.test(name);
}

/** Whether the threshold applies to the scalar kernel: its name says so, or it has a twin such as `simdRebase`. */
function isScalar(name: string): boolean {
  // Lehmer's method takes over at one length on both kernels.
  if (name === 'lehmer') return false;
  return /scalar/i.test(name) || `simd${name[0].toUpperCase()}${name.slice(1)}` in DEFAULT_THRESHOLDS;
}

export function probeFor(name: string): Probe | undefined {
  const probe = PROBES.find(({ names }: { names: RegExp }) => names.test(name));
  return probe && { power: 1, tuning: isScalar(name) ? { kernel: 'scalar' } : {}, ...probe };
}
