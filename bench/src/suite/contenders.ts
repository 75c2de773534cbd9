import type { Tuning } from '@bxc/arithmetic/tuning';
import type { Library } from '../contenders/library.ts';
import type { Work } from '../worker/protocol.ts';
import { NATIVE_PREFIXES } from './digits.ts';
import { type Operation, resultBaseOf, takesBytes } from './operations.ts';

type Ability = (operation: Operation, base: number, size: number) => boolean;

export interface Contender {
  readonly name: string;
  readonly title: string;
  readonly role: 'engine' | 'algorithm' | 'rival';
  /** Its npm package, for the version. */
  readonly package?: string;
  /** The base that it reads and prints in linear time, for what is not timed. BXC's is that of the numbers. */
  readonly heldBase?: number;
  readonly can: Ability;
  /** Runs in the contender's own process. A native rival has none, as it does not run in Node. */
  readonly load?: () => Promise<Library>;
}

const SCURE_MAX_BYTES = 2048;

/** A program names its own rivals. */
const programsAlone: Ability = () => false;
const anyArithmetic: Ability = (operation: Operation) => operation.kind === 'arithmetic';
const wholeNumbers: Ability = (operation: Operation) =>
  operation.kind === 'arithmetic' && operation.work !== 'exact-divide';

const inOneBase: Ability = (operation: Operation, base: number, size: number) =>
  wholeNumbers(operation, base, size) && !('resultBase' in operation);

const inNativeBases: Ability = (operation: Operation, base: number, size: number) =>
  operation.kind === 'arithmetic' &&
  wholeNumbers(operation, base, size) &&
  base in NATIVE_PREFIXES &&
  resultBaseOf(operation, base) in NATIVE_PREFIXES;

function only(work: Work): Ability {
  return (operation: Operation) => operation.kind === 'arithmetic' && operation.work === work;
}

function from(module: () => Promise<{ library: Library }>): () => Promise<Library> {
  return async () => (await module()).library;
}

function tuned(name: string, title: string, can: Ability, tuning: Tuning): Contender {
  const load = async (): Promise<Library> => (await import('../contenders/bxc-tuned.ts')).tunedLibrary(tuning);
  return { name, title, role: 'algorithm', can, load };
}

function rival(name: string, can: Ability, module: () => Promise<{ library: Library }>, heldBase?: number): Contender {
  return { name, title: name, role: 'rival', package: name, heldBase, can, load: from(module) };
}

const WITHOUT_FFT: Tuning = { fft: Infinity, scalarFft: Infinity };
const SCHOOLBOOK: Tuning = { ...WITHOUT_FFT, karatsuba: Infinity };
const FFT: Tuning = { fft: 0, scalarFft: 0 };

export const CONTENDERS: readonly Contender[] = [
  { name: 'bxc', title: 'BXC', role: 'engine', can: () => true, load: from(() => import('../contenders/bxc.ts')) },
  {
    name: 'bigint',
    title: 'BigInt',
    role: 'rival',
    heldBase: 16,
    can: wholeNumbers,
    load: from(() => import('../contenders/bigint.ts')),
  },
  { name: 'gmp', title: 'native GMP', role: 'rival', heldBase: 16, can: anyArithmetic },
  { name: 'gp', title: 'PARI/GP', role: 'rival', can: programsAlone },
  { name: 'one-thread', title: 'one thread', role: 'rival', can: programsAlone },
  rival('gmp-wasm', anyArithmetic, () => import('../contenders/gmp-wasm.ts'), 16),
  { ...rival('jsbi', wholeNumbers, () => import('../contenders/jsbi.ts'), 16), title: 'JSBI' },
  rival('big-integer', wholeNumbers, () => import('../contenders/big-integer.ts'), 16),
  rival('bignumber.js', wholeNumbers, () => import('../contenders/bignumber.ts'), 10),
  rival('decimal.js', inNativeBases, () => import('../contenders/decimal.ts'), 10),
  rival('big.js', programsAlone, () => import('../contenders/big.ts')),
  { ...rival('fraction.js', programsAlone, () => import('../contenders/fraction.ts')), title: 'Fraction.js' },
  rival('base-x', takesBytes, () => import('../contenders/base-x.ts')),
  rival(
    '@scure/base',
    (operation: Operation, _base: number, size: number) => takesBytes(operation) && size <= SCURE_MAX_BYTES,
    () => import('../contenders/scure.ts'),
  ),
  tuned('scalar', 'BXC, scalar kernel', anyArithmetic, { kernel: 'scalar' }),
  {
    name: 'one-digit',
    title: 'one digit at a time',
    role: 'algorithm',
    can: inOneBase,
    load: from(() => import('../contenders/one-digit.ts')),
  },
  tuned('schoolbook', 'schoolbook, SIMD', only('multiply'), SCHOOLBOOK),
  tuned('schoolbook-scalar', 'schoolbook, scalar', only('multiply'), { ...SCHOOLBOOK, kernel: 'scalar' }),
  tuned('karatsuba', 'Karatsuba', only('multiply'), WITHOUT_FFT),
  tuned('fft', 'FFT, SIMD', only('multiply'), FFT),
  tuned('fft-scalar', 'FFT, scalar', only('multiply'), { ...FFT, kernel: 'scalar' }),
  tuned('knuth', 'Knuth', only('divide'), { newton: Infinity }),
  tuned('newton', 'Newton', only('divide'), { newton: 0 }),
];

export function contenderNamed(name: string): Contender {
  const contender = CONTENDERS.find((candidate: Contender) => candidate.name === name);
  if (!contender) throw new Error(`There is no contender named ${name}.`);
  return contender;
}

export function contendersIn(role: Contender['role']): string[] {
  return CONTENDERS.filter((contender: Contender) => contender.role === role).map(({ name }: Contender) => name);
}
