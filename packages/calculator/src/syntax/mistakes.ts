import { BXCError, BXCNumber } from '@bxc/arithmetic';
import { quote } from '@bxc/arithmetic/internal';
import { systemNames } from '@bxc/convert';
import { sexagesimalAdvice } from '@bxc/convert/internal';
import { ARITY, type FunctionName, isFunctionName } from './operations.ts';
import { mistakenComment, type Token } from './tokens.ts';

const LONGEST_QUOTED = 40;
const BC_SETTINGS: Readonly<Record<string, (value: string) => string>> = {
  obase: (value: string): string => `end the expression with "to ${value}"`,
  ibase: (value: string): string => `choose base ${value} for the expression, or mark a numeral as in ${value}#10`,
  scale: (value: string): string => `ask for ${value} places`,
};

const MISSING_SECOND: Readonly<Record<string, string>> = {
  log: 'log(x) has two readings. Write ln(x) for the natural logarithm, log10(x) for the common one, or log(x, base).',
  continuedfraction:
    'A result here is one number. Write continuedFraction(x, n) for term n, where term 0 is the floor.',
};

const syntax = (message: string, position: number): BXCError => new BXCError('SYNTAX', message, position);

export function percentAdvice(numeral: string): string {
  return `"%" is the remainder of a division. For a percentage write ${numeral.length > LONGEST_QUOTED ? 'x' : numeral}/100.`;
}

/** The error for `token`, which stands where a value should. */
export function missingValue(source: string, token: Token, previous: Token | undefined): BXCError {
  if (token.kind === 'assignment') return misplacedAssignment(token);
  if (token.kind === 'symbol' && /^[&|]$/.test(token.text) && previous?.text === token.text) {
    return syntax(`There are no truth values here. For bits write one ${quote(token.text)}.`, previous.position);
  }
  const percentage = previous?.text === '%' && numeralBefore(source, previous.position);
  if (percentage) return syntax(percentAdvice(percentage), previous.position);
  if (token.kind !== 'end') return syntax(`A number is missing before ${quote(token.text)}.`, token.position);
  const message = previous
    ? 'The expression ends too soon: a number is missing.'
    : 'The expression is empty. Try 1 + 1.';
  return mistakenComment(source, previous?.end ?? 0) ?? syntax(message, token.position);
}

/** The decimal numeral that ends at `position`, or a space before it. */
export function numeralBefore(source: string, position: number): string | undefined {
  return /([\d.]*\d) ?$/.exec(source.slice(Math.max(0, position - LONGEST_QUOTED), position))?.[1];
}

/** The error for `token`, which follows a value with no operator between them. */
export function missingOperator(source: string, token: Token, previous: Token): BXCError {
  const word = previous.kind === 'numeral' && /^[a-z]\w*$/i.test(previous.text) ? previous.text : undefined;
  const rest = source.slice(token.end, token.end + LONGEST_QUOTED);
  if (word && token.text === '=') return bareAssignment(word, rest, token, previous);
  if (token.kind === 'assignment' || token.text === '=') return misplacedAssignment(token);
  if (word?.toLowerCase() === 'not') return syntax('To flip every bit write not(x) or ~x.', previous.position);
  if (word && word.length > 1 && token.text === '(') return unknownFunction(word, rest, previous.position);
  if (word === 'of' && source.slice(0, previous.position).trimEnd().endsWith('%')) {
    const sign = source.lastIndexOf('%', previous.position);
    return syntax(percentAdvice(numeralBefore(source, sign) ?? 'x'), sign);
  }
  if (token.kind === 'numeral' && /^(?:in|as|into)$/i.test(token.text)) {
    return syntax(`To name the base of the result, write "to" in place of ${quote(token.text)}.`, token.position);
  }
  const areNumerals = previous.kind === 'numeral' && token.kind === 'numeral';
  const isMixed = areNumerals && source[token.end] === '/';
  const hint = isMixed ? ', or + for a mixed number' : areNumerals ? ', or _ to group the digits of one number' : '';
  return syntax(`An operator is missing. Write * to multiply${hint}.`, token.position);
}

function bareAssignment(word: string, rest: string, sign: Token, name: Token): BXCError {
  if (!Object.hasOwn(BC_SETTINGS, word)) {
    return syntax(`A variable starts with "$". Write $${word.slice(0, LONGEST_QUOTED)} = … to set one.`, sign.position);
  }
  const value = /\d+/.exec(rest)?.[0] ?? '2';
  return syntax(`${quote(word)} is a setting of bc. Here, ${BC_SETTINGS[word](value)}.`, name.position);
}

function unknownFunction(word: string, rest: string, position: number): BXCError {
  const name = word.toLowerCase();
  if (systemNames().includes(name)) {
    const argument = /^[^()]+(?=\))/.exec(rest)?.[0] ?? 'x';
    return syntax(`${quote(word)} is not a function. Write ${argument} to ${name}.`, position);
  }
  return syntax(
    `${quote(word)} is not a function. Write * to multiply, or use one of: ${Object.keys(ARITY).join(', ')}.`,
    position,
  );
}

export function misplacedTarget(target: Token): BXCError {
  return syntax(`"to ${target.text}" names the system of the result, so it must end the expression.`, target.position);
}

export function strayComma(source: string, token: Token, base: number): BXCError {
  const sexagesimal = base === 60 && /^\s*(\d\d?(?:,\d\d?)*;[\d,]+)\s*$/.exec(source.slice(0, LONGEST_QUOTED))?.[1];
  const advice = sexagesimal
    ? sexagesimalAdvice(sexagesimal)
    : 'For a radix point write 1.5, and for groups of digits write 1_500.';
  return syntax(`A comma here would separate the arguments of a function. ${advice}`, token.position);
}

/** Why a word is no numeral, where its writer plainly meant something else by it. */
export function mistakenWord({ text, position }: Token, source: string, base: number): string | undefined {
  const name = text.toLowerCase();
  const start = `${quote(text)} is not a numeral in base ${base}.`;
  if (isFunctionName(name)) return `${start} For the function write ${name}(${ARITY[name][0] === 0 ? '' : '…'}).`;
  if (name === 'ans') return `${start} For the last result write $ans.`;
  if (/^[a-z][a-z_]{0,20}\d?$/i.test(text)) {
    const inHex = /^[\da-f]{2,}$/.test(name) ? `, and for hexadecimal 0x${text}` : '';
    return `${start} For a variable write $${text}${inHex}.`;
  }
  const operator = /(?:<<|>>|shl|shr|\^|\*\*)(?=\s*-?$)/.exec(source.slice(Math.max(0, position - 8), position))?.[0];
  if (!operator || !/^\d{1,9}$/.test(text)) return undefined;
  const role = operator === '^' || operator === '**' ? 'An exponent' : 'A shift count';
  return `${role} is in base ${base} too, where ${quote(text)} is no numeral. Write ${BXCNumber.from(text).toString(base)} or 10#${text}.`;
}

export function checkArity(name: FunctionName, count: number, position: number): void {
  const [fewest, most] = ARITY[name];
  if (count >= fewest && count <= most) return;
  if (count === 1 && Object.hasOwn(MISSING_SECOND, name)) throw syntax(MISSING_SECOND[name], position);
  let wanted = `${fewest} or ${most} arguments`;
  if (most === Infinity) wanted = 'at least 1 argument';
  else if (fewest === most) wanted = most === 1 ? '1 argument' : `${most} arguments`;
  throw new BXCError('SYNTAX', `${name}() takes ${wanted}, not ${count}.`, position);
}

function misplacedAssignment(token: Token): BXCError {
  const message = '"=" only follows a variable at the start of a statement, as in $x = 1 + 2.';
  return new BXCError('SYNTAX', message, token.end - 1);
}
