// The contenders that the command, the page and the project's benchmarks all have. `load.ts` has their code.
import { TEXTBOOK } from '@bxc/algorithms/digits';
import type { Tuning } from '@bxc/arithmetic/tuning';

export const OPERATIONS = ['add', 'subtract', 'multiply', 'divide', 'convert'] as const;
export type Operation = (typeof OPERATIONS)[number];

export interface Contender {
  readonly name: string;
  readonly title: string;
  /** An `algorithm` is the engine with one algorithm forced, or `one-digit`. Only a `textbook` one counts its work. */
  readonly role: 'engine' | 'rival' | 'textbook' | 'algorithm';
  readonly operations: readonly Operation[];
  /** The base that it reads and prints in linear time, for what is not timed. By default it is that of the operands. */
  readonly heldBase?: number;
  /** In theory, its work grows as the size to this power. It is 1 for n log n. */
  readonly exponent?: number;
  readonly complexity?: string;
  readonly tuning?: Tuning;
  /** The names of the textbook algorithms that it runs. */
  readonly algorithms?: readonly string[];
}

/** Short numbers have their own routines, which would run in place of a forced algorithm. */
const LONG_FORM: Tuning = { maxShortLimbs: 0 };
const WITHOUT_FFT: Tuning = { ...LONG_FORM, fft: Infinity, scalarFft: Infinity };
const SCHOOLBOOK: Tuning = { ...WITHOUT_FFT, karatsuba: Infinity };
const FFT: Tuning = { ...LONG_FORM, fft: 0, scalarFft: 0 };

function tuned(name: string, title: string, operations: readonly Operation[], tuning: Tuning): Contender {
  return { name, title, role: 'algorithm', operations, tuning };
}

function textbook({ name, title, operation, exponent, complexity }: (typeof TEXTBOOK)[number]): Contender {
  return {
    name: `textbook-${name}`,
    title: `${title} (textbook)`,
    role: 'textbook',
    operations: [operation],
    exponent,
    complexity,
    algorithms: [name],
  };
}

export const CONTENDERS: readonly Contender[] = [
  { name: 'bxc', title: 'BXC', role: 'engine', operations: OPERATIONS },
  { name: 'bigint', title: 'BigInt', role: 'rival', operations: OPERATIONS, heldBase: 16 },
  { name: 'jsbi', title: 'JSBI', role: 'rival', operations: OPERATIONS, heldBase: 16 },
  ...TEXTBOOK.map(textbook),
  tuned('scalar', 'BXC, scalar kernel', OPERATIONS, { kernel: 'scalar' }),
  {
    name: 'one-digit',
    title: 'one digit at a time',
    role: 'algorithm',
    operations: ['add', 'subtract', 'multiply', 'divide'],
    algorithms: ['column-addition', 'column-subtraction', 'schoolbook', 'long-division'],
  },
  tuned('schoolbook', 'schoolbook, SIMD', ['multiply'], SCHOOLBOOK),
  tuned('schoolbook-scalar', 'schoolbook, scalar', ['multiply'], { ...SCHOOLBOOK, kernel: 'scalar' }),
  tuned('karatsuba', 'Karatsuba', ['multiply'], WITHOUT_FFT),
  tuned('fft', 'FFT, SIMD', ['multiply'], FFT),
  tuned('fft-scalar', 'FFT, scalar', ['multiply'], { ...FFT, kernel: 'scalar' }),
  tuned('knuth', 'Knuth', ['divide'], { ...LONG_FORM, newton: Infinity }),
  tuned('newton', 'Newton', ['divide'], { ...LONG_FORM, newton: 0 }),
];

export function findContender(name: string): Contender | undefined {
  return CONTENDERS.find((contender: Contender) => contender.name === name);
}

/** The contenders that can do the operation, or with `counts` those that can count it. */
export function contendersFor(operation: Operation, counts = false): Contender[] {
  return CONTENDERS.filter(
    ({ role, operations }: Contender) => operations.includes(operation) && (!counts || role === 'textbook'),
  );
}

export function defaultContenders(operation: Operation, counts = false): Contender[] {
  return contendersFor(operation, counts).filter(({ role }: Contender) => role !== 'algorithm');
}
