import type { BXCNumber } from '@bxc/arithmetic';
import type { Program, ProgramInput, Script } from './program.ts';

export const pi: Program = {
  name: 'pi',
  title: 'π as text (MPFR on GMP)',
  unit: 'places',
  sizes: [1_000_000],
  bxc:
    (numbers: typeof BXCNumber, { base, size }: ProgramInput) =>
    () =>
      numbers.pi(base, { places: size }).toFixed(size),
  rivals: {
    // MPFR remembers π, so without free_cache only the first call would work it out.
    gmp: `
from math import log2
whole = len(mpz(3).digits(base))
def run():
    free_cache()
    digits = const_pi(int(size * log2(base)) + 64).digits(base, size + whole)[0]
    return digits[:whole] + "." + digits[whole:]`,
  },
};

export const piProcess: Script = {
  name: 'pi-process',
  title: 'π from the command line',
  unit: 'places',
  base: 10,
  sizes: [1_000_000, 10_000_000],
  file: 'bench/scripts/pi.js',
  rivals: { gp: 'default(realprecision, size + 1);\nprint(Pi);' },
};

export const piThreads: Script = {
  ...piProcess,
  name: 'pi-threads',
  title: 'π from the command line on two threads',
  sizes: [10_000_000],
  threads: 2,
  rivals: { 'one-thread': true },
};
