// Every function of the calculator. Help, completion, the page's reference and errors are made from this table.

export interface FunctionEntry {
  /** The name as it is usually spelt, such as `digitSum`. */
  readonly name: string;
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
    sign: ['sign(x)', 'The sign of x: -1, 0 or 1', 'sgn'],
    min: ['min(x, …)', 'The smallest argument'],
    max: ['max(x, …)', 'The largest argument'],
    sum: ['sum(x, …)', 'The sum of the arguments, or over a range: sum(1..100) or sum($k = 1..100, 1/$k^2)'],
    product: [
      'product(x, …)',
      'The product of the arguments, or over a range: product(1..10) or product($k = 1..10, 2*$k - 1)',
      'prod',
    ],
    if: ['if(condition, a, b)', 'a if the condition is not 0, and otherwise b. The other branch is not evaluated'],
    avg: ['avg(x, …)', 'The mean of the arguments', 'mean', 'average'],
    round: ['round(x[, places])', 'x rounded to the nearest, with halves away from zero'],
    floor: ['floor(x[, places])', 'x rounded down'],
    ceil: ['ceil(x[, places])', 'x rounded up', 'ceiling'],
    trunc: ['trunc(x[, places])', 'x rounded towards zero', 'int'],
    mod: ['mod(x, y)', 'The remainder of x divided by y, with the sign of y'],
    hex: ['hex(x)', 'x written in hexadecimal'],
    oct: ['oct(x)', 'x written in octal'],
    bin: ['bin(x)', 'x written in binary'],
  },
  'Powers and logarithms': {
    sqrt: ['sqrt(x)', 'The square root'],
    cbrt: ['cbrt(x)', 'The cube root'],
    root: ['root(x, n)', 'The nth root of x'],
    pow: ['pow(x, n[, m])', 'x^n, or x^n mod m if m is given', 'power'],
    hypot: ['hypot(x, y)', 'The hypotenuse, sqrt(x^2 + y^2)'],
    exp: ['exp(x)', 'e^x'],
    ln: ['ln(x)', 'The natural logarithm'],
    log2: ['log2(x)', 'The logarithm to base two'],
    log10: ['log10(x)', 'The logarithm to base ten'],
    log: ['log(x, base)', 'The logarithm to any base'],
    e: ['e()', "Euler's number"],
  },
  'Angles, in radians or with °': {
    pi: ['pi()', 'The constant π'],
    sin: ['sin(x)', 'The sine'],
    cos: ['cos(x)', 'The cosine'],
    tan: ['tan(x)', 'The tangent'],
    asin: ['asin(x)', 'The inverse sine', 'arcsin'],
    acos: ['acos(x)', 'The inverse cosine', 'arccos'],
    atan: ['atan(x)', 'The inverse tangent', 'arctan'],
    atan2: ['atan2(y, x)', 'The angle of the point (x, y)'],
    radians: ['radians(x)', 'x converted from degrees to radians'],
    degrees: ['degrees(x)', 'x converted from radians to degrees'],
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
    binomial: ['binomial(n, k)', 'The number of ways to choose k items from n', 'nCr', 'comb', 'choose'],
    permutations: ['permutations(n, k)', 'The number of ways to arrange k items from n', 'nPr', 'perm'],
    modpow: ['modpow(x, n, m)', 'x^n mod m, without computing x^n in full', 'powmod'],
    modinverse: ['modInverse(a, m)', 'The inverse of a modulo m', 'invmod', 'modinv'],
    integerroot: ['integerRoot(n[, k])', 'The kth root of n, rounded down. The default k is 2', 'iroot', 'isqrt'],
    integerlog: ['integerLog(n, b)', 'The logarithm of n to base b, rounded down', 'ilog'],
    issquare: ['isSquare(n)', '1 if n is a perfect square, and otherwise 0'],
    valuation: ['valuation(n, b)', 'How many times b divides n'],
    fibonacci: ['fibonacci(n)', 'The nth Fibonacci number', 'fib'],
    randombelow: ['randomBelow(n)', 'A random integer from 0 to n - 1'],
    isprime: ['isPrime(n)', '1 if n is prime, and otherwise 0'],
    nextprime: ['nextPrime(x)', 'The smallest prime greater than x'],
    previousprime: ['previousPrime(x)', 'The largest prime less than x', 'prevPrime'],
    factor: [
      'factor(n[, effort])',
      'The prime factors of n, as text. It cannot be part of a larger expression',
      'factors',
      'factorise',
      'factorize',
    ],
    divisors: ['divisors(n)', 'A list of the divisors of n, in ascending order'],
    primes: ['primes(a, b)', 'A list of the primes from a to b'],
    totient: ['totient(n)', 'How many integers from 1 to n are coprime to n', 'eulerPhi'],
    order: ['order(a, m)', 'The smallest positive k for which a^k mod m is 1'],
    period: ['period(x[, base])', 'The number of repeating digits in x'],
    preperiod: ['preperiod(x[, base])', 'The number of digits between the point and the repeating digits'],
    repetend: [
      'repetend(x)',
      'The repeating digits of x, as text in the base of the result. It cannot be part of a larger expression',
    ],
    bestfraction: [
      'bestFraction(x, most)',
      'The fraction nearest to x whose denominator does not exceed the second argument',
    ],
    continuedfraction: [
      'continuedFraction(x[, n])',
      'A list of the terms of the continued fraction of x, or only term n, counted from 0',
    ],
  },
  Digits: {
    shift: ['shift(x, n)', 'x with its digits moved n places to the left'],
    digits: ['digits(n[, base])', 'A list of the digits of n, highest first'],
    digitcounts: ['digitCounts(x[, base])', 'A list of how many times each digit appears in x, starting with digit 0'],
    digitcount: ['digitCount(n[, base])', 'The number of digits in n'],
    digitsum: ['digitSum(n[, base])', 'The sum of the digits of n'],
    reversedigits: ['reverseDigits(n[, base])', 'n with its digits reversed'],
    digitat: ['digitAt(x, place[, base])', 'The digit of x at that place, where place 0 is the units'],
    fromdigits: ['fromDigits(digit, …)', 'The number with these digits'],
    ispalindrome: ['isPalindrome(n[, base])', '1 if n reads the same backwards, and otherwise 0'],
    trailingzeros: ['trailingZeros(n[, base])', 'The number of zeros at the end of n'],
  },
  Bits: {
    not: ['not(n)', 'n with every bit flipped'],
    popcount: ['popcount(n)', 'The number of 1 bits in n'],
    bitlength: ['bitLength(n)', 'The number of bits in n'],
    rol: ['rol(x, n)', 'x rotated left by n bits. It needs a word size'],
    ror: ['ror(x, n)', 'x rotated right by n bits. It needs a word size'],
    clz: ['clz(x)', 'The number of leading zero bits. It needs a word size'],
    ctz: ['ctz(x)', 'The number of trailing zero bits. It needs a word size'],
    bswap: ['bswap(x)', 'x with its bytes reversed. It needs a word size'],
  },
} as const satisfies Record<string, Record<string, Row>>;

type Groups = typeof GROUPS;
export type FunctionName = { [Group in keyof Groups]: keyof Groups[Group] }[keyof Groups];

function entryOf(group: string, [usage, help, ...otherNames]: Row): FunctionEntry {
  const count = (text: string): number => (text.slice(text.indexOf('(')).match(/\w+/g) ?? []).length;
  return {
    name: usage.split('(')[0],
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

const spellingsOf = ({ name, otherNames }: FunctionEntry): string[] => [name, ...otherNames];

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
