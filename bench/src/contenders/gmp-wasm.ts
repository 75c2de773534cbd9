// GMP in WebAssembly. Its fastest form is the low-level binding, with registers that are reused.

import { type Arithmetic, libraryOf } from '@bxc/benchmark';
import gmpWasm from 'gmp-wasm';
import type { Library } from './library.ts';

type Register = number;

const { binding: gmp } = await gmpWasm.init();

function createRegister(): Register {
  const register = gmp.mpz_t();
  gmp.mpz_init(register);
  return register;
}

const result = createRegister();
const denominator = createRegister();

function intoResult(
  operation: (target: Register, a: Register, b: Register) => void,
): (a: Register, b: Register) => Register {
  return (a: Register, b: Register): Register => {
    operation(result, a, b);
    return result;
  };
}

const multiply = intoResult(gmp.mpz_mul);

const arithmetic: Arithmetic<Register> = {
  reader(base: number): (text: string) => Register {
    const register = createRegister();
    return (text: string): Register => {
      gmp.mpz_set_string(register, text, base);
      return register;
    };
  },
  printer: (base: number) => (x: Register) => gmp.mpz_to_string(x, base),
  add: intoResult(gmp.mpz_add),
  subtract: intoResult(gmp.mpz_sub),
  multiply,
  divide: intoResult(gmp.mpz_tdiv_q),
  compare: gmp.mpz_cmp,
  shifter(base: number, places: number): (x: Register) => Register {
    const scale = createRegister();
    gmp.mpz_ui_pow_ui(scale, base, places);
    return (x: Register) => multiply(x, scale);
  },
  fractions: {
    divide(a: Register, b: Register): Register {
      gmp.mpz_gcd(result, a, b);
      gmp.mpz_divexact(denominator, b, result);
      gmp.mpz_divexact(result, a, result);
      return result;
    },
    terms: (x: Register) => [x, denominator],
  },
};

export const library: Library = libraryOf(arithmetic);
