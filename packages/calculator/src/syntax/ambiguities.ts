// Finds input that has a fixed meaning but may have been meant differently. Each rule gives the edits that produce the
// other reading. The evaluator runs that reading, and drops an ambiguity that makes no difference.
import { quote } from '@bxc/arithmetic/errors';
import { sexagesimalAdvice } from '@bxc/convert/reading';
import { prepare, systemFromText } from '@bxc/convert/systems';
import type { Clause } from './clause.ts';
import { bracketComparisons, isJoin, JOINED_COMPARISONS } from './conditions.ts';
import { asWord, bracket, type Edit, insert } from './edits.ts';
import type { Expression } from './expression.ts';
import { FUNCTIONS, type FunctionName } from './functions.ts';
import { isComparison } from './operations.ts';
import { edgeOf, isOperation, iterateNodes, type Node, rootOf, type Statement } from './tree.ts';

export interface Ambiguity {
  readonly code: string;
  readonly message: string;
  readonly position: number;
  readonly edits?: readonly Edit[] | undefined;
}

type Finding = Omit<Ambiguity, 'code' | 'position'> & { readonly position?: number };

interface AmbiguityRule {
  readonly code: string;
  /**
   * The nodes that the rule examines: their text, `()` for every call, or `)(` for a product with no sign.
   * A rule with no list examines the root of the last statement.
   */
  readonly nodes?: readonly string[];
  find(node: Node, expression: Expression): Finding | false | undefined;
}

const PROGRAMMER_BASES = [8, 10, 16];
const SEXAGESIMAL = /^\s*(\d\d?;[0-5]?\d)\s*$/;

const baseOf = ({ numerals }: Expression): number => numerals.system.base;
const isDecimal = ({ kind, text }: Node): boolean => kind === 'numeral' && /^\d+$/.test(text);
const isBitwise = (node: Node): boolean => isOperation(node, '&', '|', 'xor', 'not', 'shl', 'shr', '<<', '>>');

/** Whether two operands look like patterns of bits, and not like a number and its exponent. */
function areBitPatterns([x, y]: readonly Node[], base: number): boolean {
  const [left, right] = [edgeOf(x, 'last'), edgeOf(y, 'first')];
  if (isBitwise(left) || (isBitwise(right) && !/^(?:2|10)$/.test(left.text))) return true;
  if (right.kind !== 'numeral' || left.form === 'call') return false;
  const isMarked = ({ text }: Node): boolean => base <= 16 && /^0[bx]./i.test(text);
  const isPowerOfRadix = /^(?:2|10)$/.test(left.text) && left.text.length !== right.text.length;
  if (isPowerOfRadix) return false;
  if (isMarked(right)) return true;
  if (base === 16)
    return right.text.length > 1 ? /[a-f]/i.test(right.text) || left.text.length > 1 : /[a-f]/i.test(right.text);
  if (base === 2) return right.text.length >= Math.min(3, Math.max(2, left.text.length));
  return isMarked(left) && Number(right.text) >= 16 && !/^0x(?:2|10)$/i.test(left.text);
}

/** `10% + 5` is a remainder, but nobody writes a divisor with a plus sign, or with a space after its minus. */
function percentBeforeSign(node: Node, { source }: Expression): Finding | undefined {
  const { position } = node;
  const { start } = node.operands[1];
  const isMinus = isOperation(node.operands[1], 'negate') && !node.operands[1].isBracketed;
  const isSpacedMinus = source[start + 1] === ' ' || (source[position - 1] !== ' ' && start > position + 1);
  if (source[start] !== '+' && !(isMinus && isSpacedMinus)) return undefined;
  let enclosing = node;
  while (
    !enclosing.isBracketed &&
    enclosing.parent?.form === 'infix' &&
    isOperation(enclosing.parent, '+', '-', '*', '/', '%')
  )
    enclosing = enclosing.parent;
  return {
    message: '"%" before + or - is read as the remainder operator. For a percentage, use brackets, as in (10%) + 5.',
    edits: bracket(enclosing.start + (enclosing.isBracketed ? 1 : 0), position + 1),
  };
}

function commaInOneArgument({ text: name, operands: [x], position }: Node): Finding | undefined {
  const commaNumeral =
    FUNCTIONS[name as FunctionName].maxArguments === 1 &&
    [edgeOf(x, 'first'), edgeOf(x, 'last')].find(({ text }) => /^\d+,\d+$/.test(text));
  if (!commaNumeral) return undefined;
  const comma = commaNumeral.position + commaNumeral.text.indexOf(',');
  const isRoot = name === 'sqrt' && commaNumeral === x && !/,0/.test(x.text);
  return {
    message: `${name}() takes one argument, so ${quote(commaNumeral.text)} is read as ${commaNumeral.text.replace(',', '.')}.`,
    position: comma,
    edits: isRoot ? [[position, position + name.length, 'root'], insert(comma + 1, ' ')] : undefined,
  };
}

/** A comma with no space may be part of a number, where the other commas have one or the arguments make no sense. */
function commaInNumber(call: Node, expression: Expression): Finding | undefined {
  const { operands } = call;
  if (baseOf(expression) !== 10 || operands.length < 2) return undefined;
  const pairs = operands.slice(1).flatMap((operand: Node, index: number) => {
    const [left, right] = [edgeOf(operands[index], 'last'), edgeOf(operand, 'first')];
    const isUnspacedComma =
      left.end + 1 === right.position && isDecimal(left) && !left.isBracketed && /^\d[\d.]*$/.test(right.text);
    return isUnspacedComma
      ? [{ left, right, isThousands: left.text.length <= 3 && /^\d{3}(?:\.|$)/.test(right.text) }]
      : [];
  });
  const hasOtherCommas =
    pairs.length < operands.length - 1 &&
    operands.length - pairs.length >= FUNCTIONS[call.text as FunctionName].minArguments;
  const hasSpacedComma = hasOtherCommas && operands.some(({ start }: Node) => expression.source[start - 1] === ' ');
  const areAllPairs = hasSpacedComma && 2 * pairs.length === operands.length;
  const isRoundingCall = isOperation(call, 'floor', 'ceil', 'round', 'trunc') && operands[0].kind === 'numeral';
  const ambiguous = pairs.filter(
    ({ right, isThousands }) =>
      (isThousands && (hasSpacedComma || right.text[0] === '0')) || areAllPairs || isRoundingCall,
  );
  if (ambiguous.length === 0) return undefined;
  const [{ left, right, isThousands }] = ambiguous;
  const joined = left.text + (isThousands ? '_' : '.') + right.text;
  return {
    message: `The comma in ${quote(`${left.text},${right.text}`)} separates two arguments. For one number write ${quote(joined)}.`,
    position: left.end,
    edits: ambiguous.map((pair): Edit => [pair.left.end, pair.left.end + 1, pair.isThousands ? '_' : '.']),
  };
}

function ambiguousBaseClause(_: Node, { rejectedReading, scope, target, source }: Expression): Finding | undefined {
  if (!rejectedReading) return undefined;
  const { position, end, name } = (scope ?? target) as Clause;
  const written = quote(source.slice(position, end));
  const { base } = prepare(systemFromText(name));
  return rejectedReading === 'target'
    ? {
        message: `${written} sets the base of the input as well as the result. To convert only the result, write "to" instead of "in".`,
        position,
        edits: [[position, position + 2, 'to']],
      }
    : {
        message: `${written} converts only the result. To read the numerals in that base too, write "in base ${base}".`,
        position,
        edits: [[position, end, `in base ${base}`]],
      };
}

/** The base that a numeral is written in. */
function writtenBase({ text }: Node, { numerals: { reader, system } }: Expression): number {
  return /^[\d.]+$/.test(text) || !reader.reads(text) ? system.base : reader.read(text).value.radix.base;
}

const isDigitFunction = (node: Node): boolean =>
  isOperation(
    node,
    'digits',
    'digitcounts',
    'digitcount',
    'digitsum',
    'reversedigits',
    'digitat',
    'ispalindrome',
    'trailingzeros',
    'period',
    'preperiod',
    'shift',
  );

/**
 * Returns the one other base that numerals in an argument are marked with. A nested digit function gets its own note,
 * so it is skipped.
 */
function markedBase(argument: Node, expression: Expression): number | undefined {
  const bases = new Set<number>();
  const pending = [argument];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (node.kind === 'numeral') bases.add(writtenBase(node, expression));
    else if (!isDigitFunction(node)) for (const operand of node.operands) pending.push(operand);
  }
  bases.delete(baseOf(expression));
  return bases.size === 1 ? [...bases][0] : undefined;
}

/** `digitSum(0xfe)` looks at the digits of 254, and not at F and E. */
function digitsOfOtherBase(call: Node, expression: Expression): Finding | undefined {
  if (!isDigitFunction(call)) return undefined;
  const { name, maxArguments } = FUNCTIONS[call.text as FunctionName];
  const { operands, position } = call;
  const isShift = call.text === 'shift';
  const base = isShift || operands.length < maxArguments ? markedBase(operands[0], expression) : undefined;
  if (base === undefined) return undefined;
  const baseText = baseOf(expression) === 10 ? `${base}` : `10#${base}`;
  const [x, last] = [operands[0], operands[operands.length - 1]];
  const advice = isShift ? `multiply by a power of ${baseText}` : `add ${baseText} as a last argument`;
  return {
    message: `${name}() works on the digits in base ${baseOf(expression)}. For the digits in base ${base}, ${advice}.`,
    edits: isShift
      ? [[position, x.start, '(('], [x.end, last.start, `) * ${baseText}**(`], insert(last.end, ')')]
      : [insert(last.end, `, ${baseText}`)],
  };
}

/** Returns the base that all numerals name, if there are at least two and it is not the expression's base. */
export function sharedBase(expression: Expression): number | undefined {
  let [shared, count] = [0, 0];
  for (const node of iterateNodes(expression)) {
    if (node.kind !== 'numeral') continue;
    const base = writtenBase(node, expression);
    if (base === baseOf(expression) || (count++ > 0 && base !== shared)) return undefined;
    shared = base;
  }
  return count > 1 ? shared : undefined;
}

/** `1/2 ÷ 3/4` divides by 3 and then by 4, but the tight slash after a looser division looks like a fraction bar. */
function fractionAsDivisor({ operands: [left, denominator] }: Node, { source }: Expression): Finding | undefined {
  if (!isOperation(left, '/') || left.isBracketed || left.form !== 'infix') return undefined;
  const [dividend, numerator] = left.operands;
  const isTightSlash = (x: Node, y: Node): boolean => source.slice(x.end, y.start) === '/';
  if (denominator.kind !== 'numeral' || !isTightSlash(numerator, denominator) || isTightSlash(dividend, numerator))
    return undefined;
  return {
    message: 'Divisions are done from left to right. To divide by a fraction, put it in brackets.',
    edits: bracket(numerator.start, denominator.end),
  };
}

/** In the condition of `if`, the words `and`, `or` and `not` look like logic, but they work on bits. */
function bitwiseCondition(call: Node, { source }: Expression): Finding | undefined {
  if (call.text !== 'if') return undefined;
  const [{ text, position, operands, start, end }] = call.operands;
  if (isOperation(call.operands[0], 'not')) {
    return {
      message: 'not() flips every bit, so not(1) is not 0. For the opposite of a condition, write (condition) == 0.',
      position,
      edits: [[start, end, `(${source.slice(operands[0].start, operands[0].end)}) == 0`]],
    };
  }
  const hasWord = isComparison(text) && operands.some((x: Node) => isJoin(x) && /[ao]/i.test(source[x.position]));
  const edits = hasWord ? bracketComparisons(source.slice(start, end)) : undefined;
  return (
    edits && {
      message: JOINED_COMPARISONS,
      position,
      edits: edits.map(([from, to, replacement]: Edit): Edit => [start + from, start + to, replacement]),
    }
  );
}

const RULES: readonly AmbiguityRule[] = [
  {
    code: 'DIGIT_SHIFT',
    nodes: ['<<', '>>'],
    find({ text, position }: Node, expression: Expression): Finding | false {
      const [word, count] = text === '<<' ? ['shl', 'n'] : ['shr', '-n'];
      return (
        !expression.isInWord &&
        PROGRAMMER_BASES.includes(baseOf(expression)) && {
          message: `"${text}" shifts by digits of base ${baseOf(expression)}, not by bits. Write x ${word} n to shift by bits, or shift(x, ${count}) to shift by digits.`,
          edits: [asWord(expression.source, position, position + 2, word)],
        }
      );
    },
  },
  {
    code: 'CARET_POWER',
    nodes: ['^'],
    find: ({ operands, position }: Node, expression: Expression): Finding | false =>
      expression.source[position] === '^' &&
      areBitPatterns(operands, baseOf(expression)) && {
        message: '"^" is a power here. Write xor for exclusive OR, or ** for a power.',
        edits: [asWord(expression.source, position, position + 1, 'xor')],
      },
  },
  {
    code: 'CARET_XOR',
    nodes: ['xor'],
    find: ({ operands, position }: Node, expression: Expression): Finding | false =>
      expression.source[position] === '^' &&
      baseOf(expression) === 10 &&
      operands.every(isDecimal) && {
        message: 'With a word size, "^" is exclusive OR. Write ** for a power, or xor for exclusive OR.',
        edits: [[position, position + 1, '**']],
      },
  },
  {
    code: 'GP_MOD',
    nodes: ['()'],
    find: ({ position, parent }: Node, { source }: Expression): Finding | false =>
      source.startsWith('Mod(', position) &&
      parent?.form === 'infix' && {
        message:
          'Mod(a, m) is only a remainder here, so later steps are not reduced as they are in gp. Write a^n mod m, or modInverse(a, m).',
      },
  },
  { code: 'FRACTION_DIVISOR', nodes: ['/'], find: fractionAsDivisor },
  { code: 'PERCENT', nodes: ['%'], find: percentBeforeSign },
  { code: 'COMMA_IN_CALL', nodes: ['()'], find: commaInOneArgument },
  { code: 'COMMA_IN_CALL', nodes: ['()'], find: commaInNumber },
  { code: 'BITWISE_CONDITION', nodes: ['()'], find: bitwiseCondition },
  { code: 'DIGIT_BASE', nodes: ['()'], find: digitsOfOtherBase },
  {
    code: 'NAME_AS_NUMERAL',
    nodes: ['pi', 'Pi', 'PI', 'ans'],
    find: ({ kind, text, position }: Node, expression: Expression): Finding | false =>
      kind === 'numeral' && {
        message: `In base ${baseOf(expression)}, ${quote(text)} is read as a number. For ${text === 'ans' ? 'the last result write $ans' : 'the constant write pi() or π'}.`,
        edits: [[position, position + text.length, text === 'ans' ? '$ans' : 'pi()']],
      },
  },
  {
    code: 'BASE_IN_BRACKETS',
    nodes: [')('],
    find: ({ operands: [x, y] }: Node): Finding | false =>
      x.kind === 'numeral' &&
      x.text.length > 2 &&
      y.isBracketed &&
      /^(?:2|8|16)$/.test(y.text) && {
        message: `This is read as a multiplication. For a numeral in base ${y.text} write ${y.text}#${x.text}.`,
        edits: [insert(x.position, `${y.text}#`), [x.end, y.end, '']],
      },
  },
  { code: 'IN_BASE', find: ambiguousBaseClause },
  {
    code: 'IN_BASE',
    find(root: Node, expression: Expression): Finding | false {
      const { kind, text, position } = edgeOf(root, 'last');
      const baseWordAt = kind === 'numeral' && root.kind === 'operation' ? text.indexOf(' base ') : -1;
      return (
        baseWordAt > 0 &&
        !expression.scope &&
        !sharedBase(expression) && {
          message: `${quote(text.slice(baseWordAt + 1))} applies only to the last number. To apply it to the whole expression, write "in" before it.`,
          position: position + baseWordAt + 1,
          edits: [insert(position + baseWordAt, ' in')],
        }
      );
    },
  },
];

const RULES_BY_NODE: Map<string | undefined, AmbiguityRule[]> = new Map();
for (const rule of RULES)
  for (const text of rule.nodes ?? [undefined]) RULES_BY_NODE.set(text, [...(RULES_BY_NODE.get(text) ?? []), rule]);

const rulesFor = ({ form, text }: Node): AmbiguityRule[] | undefined =>
  RULES_BY_NODE.get(form === 'call' ? '()' : form === 'implied' ? ')(' : text);

/** Whether two statements ask for the quotient and the remainder of one division, as in `17 // 5; 17 % 5`. */
function areOneDivision(first: Statement, second: Statement): boolean {
  const operandsOf = ({ nodes }: Statement): string =>
    nodes
      .slice(0, -1)
      .map(({ kind, text }: Node) => `${kind} ${text}`)
      .join();
  return (
    isOperation(rootOf(first), '//') && isOperation(rootOf(second), '%') && operandsOf(first) === operandsOf(second)
  );
}

/** Finds each statement that assigns no variable and whose result the next statement does not use. */
function unusedResults(expression: Expression): Ambiguity[] {
  const { statements, source } = expression;
  if (statements.length === 1) return [];
  const sexagesimal = baseOf(expression) === 60 ? SEXAGESIMAL.exec(source)?.[1] : undefined;
  const advice = sexagesimal
    ? sexagesimalAdvice(sexagesimal)
    : 'To see each result, put each statement on its own line. To use this one later, assign it, as in $x = 5.';
  const message = `";" ends a statement, and only the last one gives the result. ${advice}`;
  const usesAnswer = ({ nodes }: Statement): boolean =>
    nodes.some(({ kind, text }: Node) => kind === 'variable' && text === 'ans');
  const unused: Ambiguity[] = [];
  for (let index = 0; index + 1 < statements.length && unused.length < MAX_FINDINGS_PER_RULE; index++) {
    const [statement, next] = [statements[index], statements[index + 1]];
    if (statement.names.length > 0 || usesAnswer(next) || areOneDivision(statement, next)) continue;
    unused.push({ code: 'UNUSED_RESULT', message, position: rootOf(statement).start });
  }
  return unused;
}

/** This limit is high enough to rewrite any expression that a person would read, and keeps the search linear. */
const MAX_FINDINGS_PER_RULE = 1000;

/** `isTargetGiven` says that the options name the system of the result. */
export function findAmbiguities(expression: Expression, isTargetGiven: boolean): Ambiguity[] {
  const { statements, target, scope } = expression;
  const ambiguities = unusedResults(expression);
  let counts: Map<AmbiguityRule, number> | undefined;
  const applyRules = (node: Node, rules: readonly AmbiguityRule[] | undefined): void => {
    if (!rules) return;
    for (const rule of rules) {
      const count = counts?.get(rule) ?? 0;
      const finding = count < MAX_FINDINGS_PER_RULE && rule.find(node, expression);
      if (!finding) continue;
      counts ??= new Map();
      counts.set(rule, count + 1);
      ambiguities.push({ code: rule.code, position: node.position, ...finding });
    }
  };
  for (const node of iterateNodes(expression)) applyRules(node, rulesFor(node));
  const root = rootOf(statements[statements.length - 1]);
  applyRules(root, RULES_BY_NODE.get(undefined));
  // If the result itself may be unintended, it is not worth offering in a second base.
  const shared = isTargetGiven || target || scope || ambiguities.length > 0 ? undefined : sharedBase(expression);
  if (shared) {
    const message = `Every numeral is in base ${shared}, but the result is shown in base ${baseOf(expression)}.`;
    ambiguities.push({
      code: 'SHARED_BASE',
      message,
      position: root.end,
      edits: [insert(root.end, ` to base ${shared}`)],
    });
  }
  return ambiguities;
}
