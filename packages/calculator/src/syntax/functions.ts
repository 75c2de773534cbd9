// Every function of the calculator. Help, completion, the page's reference and errors are made from this table.

export interface FunctionEntry {
  /** The name with its arguments, as help shows it. Arguments after `[` are optional, and `…` means any number more. */
  readonly usage: string;
  readonly group: string;
  readonly help: string;
  readonly otherNames: readonly string[];
  readonly minArguments: number;
  readonly maxArguments: number;
}

type Row = readonly [usage: string, help: string, ...otherNames: string[]];

const GROUPS = {
  Everyday: {
    abs: ['abs(x)', 'The absolute value'],
    sign: ['sign(x)', '-1, 0 or 1', 'sgn'],
    min: ['min(x, …)', 'The least'],
    max: ['max(x, …)', 'The greatest'],
    sum: ['sum(x, …)', 'The sum'],
    avg: ['avg(x, …)', 'The mean', 'mean', 'average'],
    round: ['round(x[, places])', 'The nearest, with a half going away from zero'],
    floor: ['floor(x[, places])', 'Rounded down'],
    ceil: ['ceil(x[, places])', 'Rounded up', 'ceiling'],
    trunc: ['trunc(x[, places])', 'Rounded towards zero', 'int'],
    mod: ['mod(x, y)', 'The remainder, with the sign of y'],
    hex: ['hex(x)', 'x to hex'],
    oct: ['oct(x)', 'x to octal'],
    bin: ['bin(x)', 'x to binary'],
  },
  'Powers and logarithms': {
    sqrt: ['sqrt(x)', 'The square root'],
    cbrt: ['cbrt(x)', 'The cube root'],
    root: ['root(x, n)', 'The nth root'],
    pow: ['pow(x, n[, m])', 'x^n, or x^n mod m', 'power'],
    hypot: ['hypot(x, y)', 'The hypotenuse'],
    exp: ['exp(x)', 'e^x'],
    ln: ['ln(x)', 'The natural logarithm'],
    log2: ['log2(x)', 'The logarithm to base two'],
    log10: ['log10(x)', 'The logarithm to base ten'],
    log: ['log(x, base)', 'The logarithm to any base'],
    e: ['e()', "Euler's number"],
  },
  'Angles, in radians or with °': {
    pi: ['pi()', 'π'],
    sin: ['sin(x)', 'The sine'],
    cos: ['cos(x)', 'The cosine'],
    tan: ['tan(x)', 'The tangent'],
    asin: ['asin(x)', 'The inverse sine', 'arcsin'],
    acos: ['acos(x)', 'The inverse cosine', 'arccos'],
    atan: ['atan(x)', 'The inverse tangent', 'arctan'],
    atan2: ['atan2(y, x)', 'The angle of the point (x, y)'],
    radians: ['radians(x)', 'x degrees in radians'],
    degrees: ['degrees(x)', 'x radians in degrees'],
    sinh: ['sinh(x)', 'The hyperbolic sine'],
    cosh: ['cosh(x)', 'The hyperbolic cosine'],
    tanh: ['tanh(x)', 'The hyperbolic tangent'],
    asinh: ['asinh(x)', 'The inverse of sinh', 'arsinh', 'arcsinh'],
    acosh: ['acosh(x)', 'The inverse of cosh', 'arcosh', 'arccosh'],
    atanh: ['atanh(x)', 'The inverse of tanh', 'artanh', 'arctanh'],
  },
  'Whole numbers': {
    gcd: ['gcd(n, …)', 'The greatest common divisor', 'hcf', 'gcf'],
    lcm: ['lcm(n, …)', 'The least common multiple'],
    factorial: ['factorial(n)', 'n!', 'fact'],
    binomial: ['binomial(n, k)', 'The ways to choose k of n', 'nCr', 'comb', 'choose'],
    permutations: ['permutations(n, k)', 'The ways to arrange k of n', 'nPr', 'perm'],
    modpow: ['modpow(x, n, m)', 'x^n mod m, without the power', 'powmod'],
    modinverse: ['modInverse(a, m)', 'The inverse of a modulo m', 'invmod', 'modinv'],
    integerroot: ['integerRoot(n[, k])', 'The floor of the kth root, or of the square root', 'iroot', 'isqrt'],
    integerlog: ['integerLog(n, b)', 'The floor of the logarithm to base b', 'ilog'],
    issquare: ['isSquare(n)', '1 for a square, and otherwise 0'],
    valuation: ['valuation(n, b)', 'How many times b divides n'],
    fibonacci: ['fibonacci(n)', 'The nth Fibonacci number', 'fib'],
    randombelow: ['randomBelow(n)', 'A random whole number from 0 to below n'],
    isprime: ['isPrime(n)', '1 for a prime, and otherwise 0'],
    nextprime: ['nextPrime(x)', 'The first prime above x'],
    previousprime: ['previousPrime(x)', 'The last prime below x', 'prevPrime'],
    factor: ['factor(n[, effort])', 'The prime factors, as the whole expression', 'factors', 'factorise', 'factorize'],
    totient: ['totient(n)', 'How many numbers up to n share no factor with it', 'eulerPhi'],
    order: ['order(a, m)', 'The least power of a that is 1 modulo m'],
    period: ['period(x[, base])', 'How many digits repeat'],
    preperiod: ['preperiod(x[, base])', 'How many digits come between the point and those'],
    repetend: ['repetend(x)', 'The digits that repeat, in the base of the result, as the whole expression'],
    bestfraction: ['bestFraction(x, most)', 'The nearest fraction with at most that denominator'],
    continuedfraction: ['continuedFraction(x, n)', 'Term n, counted from 0'],
  },
  Digits: {
    shift: ['shift(x, n)', 'x with its digits moved n places to the left'],
    digitcount: ['digitCount(n[, base])', 'How many digits'],
    digitsum: ['digitSum(n[, base])', 'The sum of the digits'],
    reversedigits: ['reverseDigits(n[, base])', 'The digits in reverse'],
    digitat: ['digitAt(x, place[, base])', 'The digit at a place, where 0 is the units'],
    fromdigits: ['fromDigits(digit, …)', 'The number with these digits'],
    ispalindrome: ['isPalindrome(n[, base])', '1 if it reads the same backwards, and otherwise 0'],
    trailingzeros: ['trailingZeros(n[, base])', 'How many zeros it ends in'],
  },
  Bits: {
    not: ['not(n)', 'Every bit flipped'],
    popcount: ['popcount(n)', 'How many ones'],
    bitlength: ['bitLength(n)', 'How many bits'],
    rol: ['rol(x, n)', 'Rotated left, in a word'],
    ror: ['ror(x, n)', 'Rotated right, in a word'],
    clz: ['clz(x)', 'How many leading zeros, in a word'],
    ctz: ['ctz(x)', 'How many trailing zeros, in a word'],
    bswap: ['bswap(x)', 'The bytes in reverse, in a word'],
  },
} as const satisfies Record<string, Record<string, Row>>;

type Groups = typeof GROUPS;
export type FunctionName = { [Group in keyof Groups]: keyof Groups[Group] }[keyof Groups];

function entryOf(group: string, [usage, help, ...otherNames]: Row): FunctionEntry {
  const count = (text: string): number => (text.slice(text.indexOf('(')).match(/\w+/g) ?? []).length;
  return {
    usage,
    group,
    help,
    otherNames,
    minArguments: count(usage.split('[')[0]),
    maxArguments: usage.includes('…') ? Infinity : count(usage),
  };
}

/** The functions, keyed by lower-case name. */
export const FUNCTIONS = /* @__PURE__ */ Object.fromEntries(
  Object.entries(GROUPS).flatMap(([group, rows]) =>
    Object.entries<Row>(rows).map(([name, row]) => [name, entryOf(group, row)]),
  ),
) as Readonly<Record<FunctionName, FunctionEntry>>;

const spellingsOf = ({ usage, otherNames }: FunctionEntry): string[] => [usage.split('(')[0], ...otherNames];

/** Every name that can be typed, as it is usually spelt. */
export const FUNCTION_NAMES: readonly string[] = /* @__PURE__ */ Object.values(FUNCTIONS).flatMap(spellingsOf);

const BY_SPELLING: ReadonlyMap<string, FunctionName> = /* @__PURE__ */ new Map(
  Object.entries(FUNCTIONS).flatMap(([name, entry]) =>
    spellingsOf(entry).map((spelling: string) => [spelling.toLowerCase(), name as FunctionName] as const),
  ),
);

/** The function with that name, or that other name, in any letter case. */
export function functionNamed(word: string): FunctionName | undefined {
  return BY_SPELLING.get(word.toLowerCase());
}

export function isFunctionName(name: string): name is FunctionName {
  return Object.hasOwn(FUNCTIONS, name);
}
