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
  cbrt: [1, 1],
  root: [2, 2],
  pow: [2, 2],
  exp: [1, 1],
  ln: [1, 1],
  log: [2, 2],
  log2: [1, 1],
  log10: [1, 1],
  sin: [1, 1],
  cos: [1, 1],
  tan: [1, 1],
  asin: [1, 1],
  acos: [1, 1],
  atan: [1, 1],
  atan2: [2, 2],
  sinh: [1, 1],
  cosh: [1, 1],
  tanh: [1, 1],
  asinh: [1, 1],
  acosh: [1, 1],
  atanh: [1, 1],
  factorial: [1, 1],
  binomial: [2, 2],
  isprime: [1, 1],
  nextprime: [1, 1],
  bestfraction: [2, 2],
  continuedfraction: [2, 2],
  digitcount: [1, 1],
  digitsum: [1, 1],
  reversedigits: [1, 1],
  digitat: [2, 2],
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

export const FUNCTION_NAMES: readonly string[] = /* @__PURE__ */ Object.keys(ARITY);

export function isFunctionName(name: string): name is FunctionName {
  return Object.hasOwn(ARITY, name);
}

export function isPrefix(operator: Operator): boolean {
  return operator === 'negate' || operator === 'plus' || operator === 'not';
}

export function isOperator(symbol: string): symbol is Operator {
  return Object.hasOwn(PRECEDENCE, symbol);
}
