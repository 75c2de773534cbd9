/** The fewest and the most arguments of each function. */
export const ARITY = {
  min: [1, Infinity],
  max: [1, Infinity],
  sum: [1, Infinity],
  gcd: [1, Infinity],
  lcm: [1, Infinity],
  abs: [1, 1],
  floor: [1, 2],
  ceil: [1, 2],
  round: [1, 2],
  trunc: [1, 2],
  shift: [2, 2],
  mod: [2, 2],
  modpow: [3, 3],
  not: [1, 1],
  popcount: [1, 1],
  bitlength: [1, 1],
  rol: [2, 2],
  ror: [2, 2],
  sqrt: [1, 1],
  pi: [0, 0],
  e: [0, 0],
} as const;

/** How tightly each operator binds. `!` binds tightest of all, so it never waits for its turn. */
export const PRECEDENCE = {
  '|': 1,
  xor: 2,
  '&': 3,
  '<<': 4,
  '>>': 4,
  '>>>': 4,
  shl: 4,
  shr: 4,
  '+': 5,
  '-': 5,
  '*': 6,
  '/': 6,
  '//': 6,
  '%': 6,
  mod: 6,
  negate: 7,
  plus: 7,
  not: 7,
  '^': 8,
} as const;

export type FunctionName = keyof typeof ARITY;
export type Operator = keyof typeof PRECEDENCE;
export type Operation = Exclude<Operator, 'plus'> | FunctionName | '!';

export function isFunctionName(name: string): name is FunctionName {
  return Object.hasOwn(ARITY, name);
}

export function isPrefix(operator: Operator): boolean {
  return operator === 'negate' || operator === 'plus' || operator === 'not';
}

export function isOperator(symbol: string): symbol is Operator {
  return Object.hasOwn(PRECEDENCE, symbol);
}
