import type { BXCNumber } from '@bxc/arithmetic';
import type { Given, Program } from './program.ts';

export const pi: Program = {
  name: 'pi',
  title: 'π as text (MPFR on GMP)',
  unit: 'places',
  targets: { 1000000: 2.5 },
  bxc:
    (numbers: typeof BXCNumber, { base, size }: Given) =>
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
