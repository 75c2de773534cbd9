import type { FunctionName } from './functions.ts';

/** How tightly each operator between two values binds. What follows a value, such as `!`, binds tightest of all. */
export const PRECEDENCE = {
  '==': 1,
  '!=': 1,
  '<': 1,
  '<=': 1,
  '>': 1,
  '>=': 1,
  '|': 2,
  xor: 3,
  '&': 4,
  '<<': 5,
  '>>': 5,
  '>>>': 5,
  shl: 5,
  shr: 5,
  rol: 5,
  ror: 5,
  '+': 6,
  '-': 6,
  '*': 7,
  '/': 7,
  '//': 7,
  '%': 7,
  mod: 7,
  '^': 9,
} as const;

/** That of a sign or a root before a value. */
export const PREFIX_PRECEDENCE = 8;

export type Operator = keyof typeof PRECEDENCE;

/** These name the system of the result, and do no arithmetic. */
export const TARGET_FUNCTIONS = ['hex', 'oct', 'bin'] as const;

/** These say how the result is written out, which is as no numeral. */
export const TEXT_FUNCTIONS = ['factor', 'repetend'] as const;

/** `+%` and `-%` add or take away a share of what precedes. */
export type Operation = Operator | FunctionName | 'negate' | '!' | 'percent' | '+%' | '-%';

export function isOperator(symbol: string): symbol is Operator {
  return Object.hasOwn(PRECEDENCE, symbol);
}

export function isComparison(symbol: string): boolean {
  return isOperator(symbol) && PRECEDENCE[symbol] === PRECEDENCE['=='];
}
