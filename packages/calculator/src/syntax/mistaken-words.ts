// Says what was probably meant by a word that is neither a function nor a numeral.
import { type BXCError, BXCNumber } from '@bxc/arithmetic';
import { quote } from '@bxc/arithmetic/errors';
import { systemNames } from '@bxc/convert';
import { nearestName } from '@bxc/convert/systems';
import { expressionError, insert } from './edits.ts';
import { FUNCTION_NAMES, FUNCTIONS, functionNamed } from './functions.ts';
import type { Token } from './lexer.ts';
import type { Numerals } from './numerals.ts';
import { MISPLACED_RANGE } from './range-errors.ts';
import { isOperation, type Node } from './tree.ts';

const SUGGESTED_NAME_COUNT = 3;
/** Matches the module name in `Math.sqrt` and the like. */
const MODULE = /^(?:math|np|numpy)\./i;

export function unknownFunction(source: string, { text, position, end }: Token, { reader }: Numerals): BXCError {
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

/** For a word that is not a numeral, returns what its writer probably meant, and a message that says so. */
export function mistakenWord(
  node: Node,
  base: number,
  isVariable: boolean,
): { message?: string; replacement?: string } | undefined {
  const { text, parent } = node;
  const start = `${quote(text)} is not a numeral in base ${base}.`;
  if (/^\w+(?:\.{2,3}|…)\w*$/.test(text)) return { message: `${start} ${MISPLACED_RANGE}` };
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
