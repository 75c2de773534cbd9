// Builds syntax errors that name the cause and suggest what was probably meant.
import { type BXCError, BXCNumber } from '@bxc/arithmetic';
import { quote } from '@bxc/arithmetic/errors';
import { parse, systemNames } from '@bxc/convert';
import { sexagesimalAdvice } from '@bxc/convert/reading';
import { nearestName } from '@bxc/convert/systems';
import type { Clause } from './clause.ts';
import { asWord, bracket, type Edit, expressionError, insert, rewrite } from './edits.ts';
import { FUNCTION_NAMES, FUNCTIONS, type FunctionName, functionNamed } from './functions.ts';
import { mistakenComment, type Token } from './lexer.ts';
import type { Numerals } from './numerals.ts';
import { isComparison } from './operations.ts';
import { findPrecisionPhrase } from './precision-phrase.ts';
import { isOperation, type Node } from './tree.ts';

const MAX_QUOTED_LENGTH = 40;
const SUGGESTED_NAME_COUNT = 3;
const SECOND_ARGUMENT_ADVICE: Readonly<Record<string, string>> = {
  log: 'log(x) is ambiguous. Write ln(x) for the natural logarithm, log10(x) for the common one, or log(x, base).',
};
const OPERATORS_IN_WORDS: ReadonlyMap<string, string> = new Map(
  Object.entries({ plus: '+', minus: '-', times: '*', over: '/', div: '//', modulo: 'mod', rem: '%' }),
);
/** Matches the module name in `Math.sqrt` and the like. */
const MODULE = /^(?:math|np|numpy)\./i;

/** Returns the error for a token that appears where a value is expected. */
export function missingValue(source: string, token: Token, previous: Token | undefined): BXCError {
  const { kind, text, position, end } = token;
  if (kind === 'assignment') return misplacedAssignment(source, token);
  if (kind === 'symbol' && /^[&|]$/.test(text) && previous?.text === text) {
    const message = `${quote(text + text)} is not an operator. Write a single ${quote(text)}, which works on bits and on comparisons in brackets.`;
    return expressionError(source, message, previous.position);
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

function unknownFunction(source: string, { text, position, end }: Token, { reader }: Numerals): BXCError {
  const errorWith = (advice: string, name?: string): BXCError =>
    expressionError(
      source,
      `${quote(text)} is not a function. ${advice}`,
      position,
      name === undefined ? name : [[position, end, name]],
    );
  const name = text.replace(MODULE, '').toLowerCase();
  if (functionNamed(name)) return errorWith(`Write ${name}.`, name);
  if (systemNames().includes(name)) {
    return expressionError(
      source,
      `${quote(text)} is not a function. End the expression with "to ${name}".`,
      position,
      [[position, end, ''], insert(source.length, ` to ${name}`)],
    );
  }
  const names = nearestName(name, FUNCTION_NAMES, SUGGESTED_NAME_COUNT);
  const nearestAdvice = `The nearest names are ${names.join(', ')}.`;
  if (reader.reads(text)) return errorWith(`${nearestAdvice} To multiply, write *.`, `${text} * `);
  const isTypo =
    names[0].startsWith(name) ||
    (name.length > 3 && [...name].sort().join() === [...names[0].toLowerCase()].sort().join());
  return errorWith(nearestAdvice, isTypo ? names[0] : undefined);
}

export function misplacedClause(source: string, { position, end }: Clause): BXCError {
  const phrase = findPrecisionPhrase(source.slice(position));
  if (phrase) {
    const unit = phrase.option === 'places' ? 'places' : 'significant digits';
    return expressionError(
      source,
      `The number of ${unit} cannot be written in the expression. Use the setting for ${unit} instead.`,
      position,
    );
  }
  return expressionError(
    source,
    `${quote(source.slice(position, end))} names a system, so it must end the expression.`,
    position,
  );
}

/**
 * Returns edits that rewrite each numeral of the clause's system in decimal. Throws if a word is not such a numeral.
 */
export function decimalRewriteEdits(
  source: string,
  { word, name, position, end }: Clause,
  base: number,
): Edit[] | undefined {
  if (!systemNames().includes(name)) return undefined;
  const words = [...source.slice(0, position).matchAll(/[^\s()]+/g)].filter(([text]) => /[\p{L}\p{N}]/u.test(text));
  const numerals = words.map(({ 0: text, index }): Edit => {
    const decimal = parse(text, name).toString(10);
    const marked = base === 10 ? decimal : decimal.replace(/(?<![\d.(])\d/g, '10#$&');
    return [index, index + text.length, /[-/]/.test(decimal) ? `(${marked})` : marked];
  });
  const start = source.slice(0, position).trimEnd().length;
  return [...numerals, [start, end, word === 'in' && source.slice(end).trim() === '' ? ` to ${name}` : '']];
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

/** For a word that is not a numeral, returns what its writer probably meant, and a message that says so. */
export function mistakenWord(
  node: Node,
  base: number,
  isVariable: boolean,
): { message?: string; replacement: string } | undefined {
  const { text, parent } = node;
  const start = `${quote(text)} is not a numeral in base ${base}.`;
  const name = text.replace(MODULE, '').toLowerCase();
  if (MODULE.test(text)) return { message: `${start} Leave out the name of the module.`, replacement: name };
  const functionName = functionNamed(name);
  if (functionName && !isVariable && text !== 'E')
    return { message: `${start} For the function write ${FUNCTIONS[functionName].usage}.`, replacement: `${name}()` };
  const [, call, argument] = /^([a-z]+)([\d.]+)$/.exec(name) ?? [];
  if (call && functionNamed(call))
    return { message: `${start} Put the argument of ${call} in brackets.`, replacement: `${call}(${argument})` };
  const isHex =
    /^[\da-f]+$/.test(name) && /[a-f]/.test(name) && base < 16 && (text.length > 1 || text !== name) && !isVariable;
  if (/^[a-z][a-z_]{0,20}\d?$/i.test(text)) {
    const message = `${start} For a variable write $${text}${isHex ? `, and for hexadecimal 0x${text}` : ''}.`;
    return { message, replacement: isHex ? `0x${text}` : `$${text}` };
  }
  if (isHex) return { replacement: `0x${text}` };
  if (/^\d+:\d+$/.test(text)) return { replacement: text.replace(':', ' / ') };
  const count = isOperation(parent, 'negate') ? parent : node;
  if (
    !isOperation(count.parent, '^', '<<', '>>', 'shl', 'shr') ||
    count.parent.operands[1] !== count ||
    !/^\d{1,9}$/.test(text)
  )
    return undefined;
  const role = count.parent.text === '^' ? 'An exponent' : 'A shift count';
  const message = `${role} is read in base ${base} too, where ${quote(text)} is not a valid number. Write ${BXCNumber.from(text).toString(base)} or 10#${text}.`;
  return { message, replacement: `10#${text}` };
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
