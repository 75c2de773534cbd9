// The list of the algorithms, and a uniform way to call them on arrays of digits.
import { BXCError } from '@bxc/arithmetic';
import { describe } from '@bxc/arithmetic/errors';
import { burnikelZiegler } from './burnikel-ziegler.ts';
import { add } from './column-addition.ts';
import { signedDifference } from './column-subtraction.ts';
import type { Context, OperationCounts } from './counts.ts';
import { type Digits, trim } from './digits.ts';
import { divideAndConquer } from './divide-and-conquer.ts';
import { horner } from './horner.ts';
import { karatsuba } from './karatsuba.ts';
import { type Division, longDivision } from './long-division.ts';
import { newton } from './newton.ts';
import { ntt } from './ntt.ts';
import { schoolbook } from './schoolbook.ts';
import { toom3 } from './toom3.ts';

/** The name of a textbook algorithm. */
export type AlgorithmName =
  | 'column-addition'
  | 'column-subtraction'
  | 'schoolbook'
  | 'karatsuba'
  | 'toom3'
  | 'ntt'
  | 'long-division'
  | 'burnikel-ziegler'
  | 'newton'
  | 'horner'
  | 'divide-and-conquer';

/** The description of a textbook algorithm. */
export interface AlgorithmInfo {
  /** What `runAlgorithm` calls it. */
  readonly name: AlgorithmName;
  /** What it works out. */
  readonly operation: 'add' | 'subtract' | 'multiply' | 'divide' | 'convert';
  /** Its name for people, such as "Long division". */
  readonly title: string;
  /** How its cost grows with the number of digits, such as "O(n^1.585)". */
  readonly complexity: string;
}

type Method<Y, Result> = (x: Digits, y: Y, context: Context, cutoff?: number) => Result;

type Definition = AlgorithmInfo & {
  /** The power of n in `complexity`. It is 1 for n log n. */
  readonly exponent: number;
} & (
    | { readonly operation: 'add' | 'subtract' | 'multiply'; readonly method: Method<Digits, Digits> }
    | { readonly operation: 'divide'; readonly method: Method<Digits, Division> }
    | { readonly operation: 'convert'; readonly method: Method<number, Digits> }
  );

export type TextbookAlgorithm = Definition & {
  /**
   * Runs on operands with no leading zeros, and checks nothing. A subtraction gives |x − y| and a division gives the
   * quotient. For a conversion, y is the target base.
   */
  run(x: Digits, y: Digits | number, base: number, counts: OperationCounts, cutoff?: number): Digits;
};

const LINEAR = { complexity: 'O(n)', exponent: 1 };
const QUADRATIC = { complexity: 'O(n^2)', exponent: 2 };
const KARATSUBA = { complexity: 'O(n^1.585)', exponent: 1.585 };
const TOOM3 = { complexity: 'O(n^1.465)', exponent: 1.465 };
const N_LOG_N = { complexity: 'O(n log n)', exponent: 1 };

const distance = (x: Digits, y: Digits, context: Context): Digits => signedDifference(x, y, context).magnitude;

// biome-ignore format: a table is easier to read with one row to a line.
const DEFINITIONS: readonly Definition[] = [
  { name: 'column-addition', operation: 'add', title: 'Column addition', ...LINEAR, method: add },
  { name: 'column-subtraction', operation: 'subtract', title: 'Column subtraction', ...LINEAR, method: distance },
  { name: 'schoolbook', operation: 'multiply', title: 'Schoolbook', ...QUADRATIC, method: schoolbook },
  { name: 'karatsuba', operation: 'multiply', title: 'Karatsuba', ...KARATSUBA, method: karatsuba },
  { name: 'toom3', operation: 'multiply', title: 'Toom-3', ...TOOM3, method: toom3 },
  { name: 'ntt', operation: 'multiply', title: 'Number-theoretic transform', ...N_LOG_N, method: ntt },
  { name: 'long-division', operation: 'divide', title: 'Long division', ...QUADRATIC, method: longDivision },
  { name: 'burnikel-ziegler', operation: 'divide', title: 'Burnikel-Ziegler', ...KARATSUBA, method: burnikelZiegler },
  { name: 'newton', operation: 'divide', title: "Newton's method", ...KARATSUBA, method: newton },
  { name: 'horner', operation: 'convert', title: "Horner's rule", ...QUADRATIC, method: horner },
  { name: 'divide-and-conquer', operation: 'convert', title: 'Divide and conquer', ...KARATSUBA, method: divideAndConquer },
];

export const TEXTBOOK: readonly TextbookAlgorithm[] = DEFINITIONS.map(
  (definition: Definition): TextbookAlgorithm => ({
    ...definition,
    run(x: Digits, y: Digits | number, base: number, counts: OperationCounts, cutoff?: number): Digits {
      const { operation, method } = definition;
      if (operation === 'convert') return trim(method(x, base, { base: y as number, counts }, cutoff));
      if (operation === 'divide') return trim(method(x, y as Digits, { base, counts }, cutoff).quotient);
      return trim(method(x, y as Digits, { base, counts }, cutoff));
    },
  }),
);

/**
 * The textbook algorithms that `runAlgorithm` can run, grouped by operation with the simplest first.
 *
 * @example
 * algorithms.filter((a) => a.operation === 'convert').map((a) => a.name); // → ["horner","divide-and-conquer"]
 */
export const algorithms: readonly AlgorithmInfo[] = Object.freeze(
  DEFINITIONS.map(
    ({ name, operation, title, complexity }: Definition): AlgorithmInfo =>
      Object.freeze({ name, operation, title, complexity }),
  ),
);

export function findAlgorithm(name: string): TextbookAlgorithm {
  const found = TEXTBOOK.find((algorithm: TextbookAlgorithm): boolean => algorithm.name === name);
  if (found !== undefined) return found;
  const names = TEXTBOOK.map((algorithm: TextbookAlgorithm): string => algorithm.name).join(', ');
  throw new BXCError('INVALID_ARGUMENT', `The algorithm must be one of ${names}, not ${describe(name)}.`);
}
