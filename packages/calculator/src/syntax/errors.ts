// Builds syntax errors that name the cause and suggest what was probably meant.
import type { BXCError } from '@bxc/arithmetic';
import { quote } from '@bxc/arithmetic/errors';
import { sexagesimalAdvice } from '@bxc/convert/reading';
import { bracketComparisons, isJoin, JOINED_COMPARISONS } from './conditions.ts';
import { asWord, bracket, type Edit, expressionError, insert, rewrite } from './edits.ts';
import { FUNCTIONS, type FunctionName, functionNamed } from './functions.ts';
import { mistakenComment, type Token } from './lexer.ts';
import { unknownFunction } from './mistaken-words.ts';
import type { Numerals } from './numerals.ts';
import { isComparison } from './operations.ts';
import { isOperation, type Node } from './tree.ts';

const MAX_QUOTED_LENGTH = 40;
const SECOND_ARGUMENT_ADVICE: Readonly<Record<string, string>> = {
  log: 'log(x) is ambiguous. Write ln(x) for the natural logarithm, log10(x) for the common one, or log(x, base).',
};
const OPERATORS_IN_WORDS: ReadonlyMap<string, string> = new Map(
  Object.entries({ plus: '+', minus: '-', times: '*', over: '/', div: '//', modulo: 'mod', rem: '%' }),
);

/** Returns the error for a token that appears where a value is expected. */
export function missingValue(source: string, token: Token, previous: Token | undefined): BXCError {
  const { kind, text, position, end } = token;
  if (kind === 'assignment') return misplacedAssignment(source, token);
  if (kind === 'symbol' && /^[&|]$/.test(text) && previous?.text === text) {
    const message = `${quote(text + text)} is not an operator. Write a single ${quote(text)}, which works on bits and on comparisons in brackets.`;
    return expressionError(source, message, previous.position, bracketComparisons(source));
  }
  if (text === '>' && previous?.text === '<')
    return expressionError(source, 'For "is not equal to" write !=.', previous.position, [
      [previous.position, end, '!='],
    ]);
  const bar = text === '|' ? source.indexOf('|', end) : -1;
  if (bar > 0)
    return expressionError(source, 'For the absolute value write abs(x).', position, [
      [position, end, 'abs('],
      [bar, bar + 1, ')'],
    ]);
  if (kind !== 'end') return expressionError(source, `A number is missing before ${quote(text)}.`, position);
  const message = previous
    ? 'The expression ends too soon: a number is missing.'
    : 'The expression is empty. Try 1 + 1.';
  return mistakenComment(source, previous?.end ?? 0) ?? expressionError(source, message, position);
}

/** The error for `token`, which follows a value with no operator between them. */
export function missingOperator(source: string, token: Token, previous: Token, numerals: Numerals): BXCError {
  const { kind, text, position, end } = token;
  const word = previous.kind === 'numeral' && /^[a-z][\w.]*$/i.test(previous.text) ? previous.text : undefined;
  if ((word || previous.kind === 'constant') && text === '=') return bareAssignment(source, previous, token);
  if (kind === 'assignment' || text === '=') return misplacedAssignment(source, token);
  if (word && text === '(') return unknownFunction(source, previous, numerals);
  if (word && functionNamed(word)) {
    const close = insert(source[end] === '°' ? end + 1 : end, ')');
    const message =
      word.toLowerCase() === 'not'
        ? 'To flip every bit write not(x) or ~x.'
        : `Put the argument of ${word} in brackets.`;
    return expressionError(source, message, previous.position, [[previous.end, position, '('], close]);
  }
  const operator = kind === 'numeral' ? OPERATORS_IN_WORDS.get(text.toLowerCase()) : undefined;
  if (operator)
    return expressionError(source, `For ${quote(text)} write ${operator}.`, position, [
      asWord(source, position, end, operator),
    ]);
  const areNumerals = previous.kind === 'numeral' && kind === 'numeral';
  if (areNumerals && text.toLowerCase() === 'choose') {
    const [second = ''] = /^ +[\w.]+(?![\w.(!^])/.exec(source.slice(end, end + MAX_QUOTED_LENGTH)) ?? [];
    const call = `binomial(${previous.text},${second})`;
    return expressionError(source, 'For "n choose k" write binomial(n, k).', position, [
      [previous.position, end + second.length, call],
    ]);
  }
  const unknownWord = [previous, token].find(
    (next: Token) => next.kind === 'numeral' && /^[a-z]{2,}$/.test(next.text) && !numerals.reader.reads(next.text),
  );
  if (unknownWord) {
    const message = `${quote(unknownWord.text)} is not a numeral in base ${numerals.system.base}, an operator or a function.`;
    return expressionError(source, message, unknownWord.position);
  }
  const denominator = areNumerals ? /^\/\w+/.exec(source.slice(end, end + MAX_QUOTED_LENGTH))?.[0] : undefined;
  const hint = denominator
    ? ', or + for a mixed number'
    : areNumerals
      ? ', or _ to group the digits of one number'
      : '';
  const product = previous.text === '!' ? [insert(position, '*')] : undefined;
  const edits = denominator
    ? [...bracket(previous.position, end + denominator.length), insert(position, '+ ')]
    : product;
  return expressionError(source, `An operator is missing. Write * to multiply${hint}.`, position, edits);
}

function bareAssignment(source: string, { text }: Token, sign: Token): BXCError {
  const message = `A variable starts with "$". Write $${text.slice(0, MAX_QUOTED_LENGTH)} = … to set one.`;
  const uses = source.matchAll(new RegExp(`(?<![\\w$.])${text.replace(/\W/g, '')}(?![\\w(])`, 'g'));
  const edits = Array.from(uses, ({ index }): Edit => insert(index, '$'));
  return expressionError(source, message, sign.position, edits);
}

export function unclosedBracket(source: string, position: number, end: number): BXCError {
  return expressionError(source, 'This bracket is never closed: add a ")".', position, [insert(end, ')')]);
}

export function strayComma(source: string, token: Token, base: number): BXCError {
  const sexagesimal = base === 60 && /^\s*(\d\d?(?:,\d\d?)*;[\d,]+)\s*$/.exec(source.slice(0, MAX_QUOTED_LENGTH))?.[1];
  const advice = sexagesimal
    ? sexagesimalAdvice(sexagesimal)
    : 'For a radix point write 1.5, and for groups of digits write 1_500.';
  return expressionError(source, `A comma here would separate the arguments of a function. ${advice}`, token.position);
}

export function checkArity(source: string, name: FunctionName, count: number, position: number): void {
  const { minArguments, maxArguments, usage } = FUNCTIONS[name];
  if (count >= minArguments && count <= maxArguments) return;
  if (count === 1 && Object.hasOwn(SECOND_ARGUMENT_ADVICE, name)) {
    throw expressionError(
      source,
      SECOND_ARGUMENT_ADVICE[name],
      position,
      name === 'log' ? [insert(position + name.length, '10')] : undefined,
    );
  }
  let expectedCount = `${minArguments} or ${maxArguments} arguments`;
  if (maxArguments === Infinity) expectedCount = 'at least 1 argument';
  else if (minArguments === maxArguments)
    expectedCount = maxArguments === 1 ? '1 argument' : `${maxArguments} arguments`;
  throw expressionError(source, `${usage} takes ${expectedCount}, not ${count}.`, position);
}

/**
 * Rejects `6/2(1+2)`: books disagree on whether an implied product binds tighter than a division or power before it.
 */
export function checkImplied(source: string, product: Node): void {
  let [left] = product.operands;
  const isUnbracketedOperation = (node: Node): boolean =>
    !node.isBracketed && node.form !== 'call' && node.form !== 'suffix' && node.operands.length > 0;
  while (isUnbracketedOperation(left) && !isOperation(left, '/', '//', '%', 'mod', '^'))
    left = left.operands[left.operands.length - 1];
  if (!isUnbracketedOperation(left)) return;
  const leftToRight = [insert(product.position, source[product.position - 1] === ' ' ? '* ' : '*')];
  const productFirst = bracket(left.operands[1].start, product.end);
  const { start, end } = product;
  const previewEdits = (edits: Edit[]): string =>
    end - start > 2 * MAX_QUOTED_LENGTH ? '' : rewrite(source.slice(0, end), edits).slice(start);
  const readings = previewEdits(leftToRight)
    ? `Write ${previewEdits(leftToRight)} or ${previewEdits(productFirst)}.`
    : 'Write * or brackets.';
  throw expressionError(
    source,
    `A multiplication without * is ambiguous here. ${readings}`,
    product.position,
    leftToRight,
  );
}

/** Rejects `1 < 2 < 3`: C compares the first result with the third value, and Python each value with the next. */
export function checkChain(source: string, { operands: [left], position, start, end }: Node): void {
  if (left.isBracketed || left.kind !== 'operation' || !isComparison(left.text)) return;
  if (isJoin(left.operands[1])) throw expressionError(source, JOINED_COMPARISONS, position, bracketComparisons(source));
  const middle = source.slice(left.operands[1].start, left.end);
  const edits = [insert(start, '('), insert(left.end, `) & (${middle}`), insert(end, ')')];
  throw expressionError(
    source,
    'A chain of comparisons is ambiguous. Put each comparison in brackets, and join them with &.',
    position,
    edits,
  );
}

function misplacedAssignment(source: string, { end }: Token): BXCError {
  const message = '"=" can only follow a variable at the start of a statement, as in $x = 1 + 2. To compare, write ==.';
  return expressionError(source, message, end - 1, [insert(end, '=')]);
}
