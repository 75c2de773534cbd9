// Recognises common kinds of text that are not numerals, such as dates and percentages, to give a specific error
// message. The parser alone would only report the first invalid character.

import { BXCError, type BXCErrorCode } from '@bxc/arithmetic';
import { quote, withSuggestion } from '@bxc/arithmetic/errors';
import { namedSpecial } from '../value/special.ts';

type Diagnosis = (text: string, base: number) => BXCError | undefined;

/** Longer text is not examined, since all the recognised kinds are short. */
const MAX_EXAMINED_LENGTH = 2000;
const SPREADSHEET_ERROR = /^(?:#(?:[\p{L}_]+(?:\/0)?[!?]|N\/[AB]|NV|N\/D)|#{3,}$|Err:\d{3}$)/iu;

const syntaxError = (message: string, position = 0, code: BXCErrorCode = 'INVALID_NUMERAL'): BXCError =>
  new BXCError(code, message, position);

/** Returns an error if the text starts with a spreadsheet's error value, such as #DIV/0!. */
export function spreadsheetError(text: string): BXCError | undefined {
  const found = SPREADSHEET_ERROR.exec(text.slice(0, MAX_EXAMINED_LENGTH))?.[0];
  if (!found) return undefined;
  const advice = found.endsWith('##')
    ? 'Widen the column there, and copy it again'
    : 'Fix the formula there, or put a number in its place';
  return syntaxError(`${quote(found)} is a spreadsheet error, not a number. ${advice}.`);
}

/** Brackets the digits that probably repeat: the shortest ending that occurs twice in a row, or else the last digit. */
function guessPeriod(whole: string, places: string): string {
  let periodLength = 1;
  while (2 * periodLength <= places.length && !places.endsWith(places.slice(-periodLength).repeat(2))) periodLength++;
  if (2 * periodLength > places.length) periodLength = 1;
  let start = places.length - periodLength;
  while (start > 0 && places[start - 1] === places[start - 1 + periodLength]) start--;
  return `${whole}${places.slice(0, start)}(${places.slice(start, start + periodLength)})`;
}

function ellipsis(text: string): BXCError | undefined {
  const [, whole, places, dots] = /^([-+]?\w*[.,])(\w+)( ?(?:\.{2,}|…))$/.exec(text) ?? [];
  if (!dots) return undefined;
  const repeating = guessPeriod(whole, places);
  const readings = `Write ${quote(repeating)} if they repeat, or ${quote(whole + places)} to stop there`;
  return withSuggestion(
    syntaxError(`The dots do not say how the digits continue. ${readings}.`, text.length - dots.length),
    repeating,
  );
}

function percentage(text: string): BXCError | undefined {
  const [, number, sign] = /^([-+]?[\d.,]*\d)\s?([%‰٪])$/.exec(text) ?? [];
  if (!sign) return undefined;
  const scaled = `${number}e-${sign === '‰' ? 3 : 2}`;
  const message = `${quote(text)} could mean ${number} or ${number} ${sign === '‰' ? 'thousandths' : 'hundredths'}. Write ${number} or ${scaled}.`;
  return withSuggestion(syntaxError(message, text.length - 1), scaled);
}

function money(text: string): BXCError | undefined {
  const found = /^[-+(]?(\p{Sc})\s?-?[\d.,' ]+\)?$|^[-+]?[\d.,'\s]+(\p{Sc})$/u.exec(text);
  // $12 could also be hexadecimal, and the reader of literals reports that ambiguity.
  if (!found || /^[-+]?\$\d+$/.test(text)) return undefined;
  const sign = found[1] ?? found[2];
  const message = `${quote(text)} is a sum of money. Leave out the ${quote(sign)}.`;
  return withSuggestion(syntaxError(message, text.indexOf(sign)), text.replace(sign, '').trim());
}

function accountantsNegative(text: string): BXCError | undefined {
  const found = /^\((\d[\d.,]*)\)$|^(\d[\d.,]*)-$/.exec(text);
  const magnitude = found?.[1] ?? found?.[2];
  if (!magnitude) return undefined;
  return withSuggestion(
    syntaxError(`${quote(text)} may mean a negative amount. Write -${magnitude} or ${magnitude}.`),
    `-${magnitude}`,
  );
}

const notANumber = (text: string): BXCError | undefined => namedSpecial(text)?.error;

function textAfterNumber(text: string, base: number): BXCError | undefined {
  const [, number, trailing] = /^([-+]?[\d.]*\d(?:e[-+]?\d+(?!\d)|(?= \p{L})))(.+)$/iu.exec(text) ?? [];
  if (!trailing || base !== 10) return undefined;
  const isExponent = /^\.\d/.test(trailing);
  const advice = isExponent ? 'An exponent must be a whole number' : 'Leave it out';
  const position = text.length - trailing.trimStart().length;
  const error = syntaxError(
    `${quote(trailing.trim())} follows the number ${quote(number)}. ${advice}.`,
    position,
    'INVALID_DIGIT',
  );
  return isExponent ? error : withSuggestion(error, number);
}

/** Recognises Babylonian notation, IP addresses, dates, times and bytes with colons. */
function otherNotation(text: string, base: number): BXCError | undefined {
  if (base === 60 && /^\d\d?(?:,\d\d?)*;\d\d?(?:,\d\d?)*$/.test(text)) {
    const message = `${quote(text)} looks like Babylonian notation. ${sexagesimalAdvice(text)}`;
    return withSuggestion(syntaxError(message, text.indexOf(';')), toColonNotation(text));
  }
  if (base !== 10) return undefined;
  if (/^\d{1,3}(?:\.\d{1,3}){3}$/.test(text)) {
    return syntaxError(
      `${quote(text)} is not a decimal number. For an IP address, read ${text.replaceAll('.', ':')} in base 256.`,
    );
  }
  if (/^\d{4}-\d\d-\d\d|^\d\d?([./])\d\d?\1\d{2,4}$/.test(text))
    return syntaxError(`${quote(text)} looks like a date, not a number.`);
  if (!/^[\da-f]{1,2}(?::[\da-f]{2})+:?$/i.test(text)) return undefined;
  const advice = /[a-f]/i.test(text) ? 'Read bytes in base 16' : 'Read a time in base 60, or bytes in base 16';
  return syntaxError(`Decimal numbers have no colons. ${advice}.`, text.indexOf(':'), 'INVALID_DIGIT');
}

/** Rewrites the historians' base 60 notation, such as 3;30, with the colons and point that base 60 uses here. */
export function toColonNotation(text: string): string {
  const joined = text.replaceAll(',', ':').replace(';', '.');
  return joined.includes(':') ? joined : `${joined}:0`;
}

export function sexagesimalAdvice(text: string): string {
  return `For sixtieths after the semicolon, write ${toColonNotation(text)}, or convert from babylonian.`;
}

const DIAGNOSES: readonly Diagnosis[] = [
  spreadsheetError,
  ellipsis,
  percentage,
  money,
  accountantsNegative,
  notANumber,
  textAfterNumber,
  otherNotation,
];

export function diagnose(text: string, base: number): BXCError | undefined {
  if (text.length > MAX_EXAMINED_LENGTH) return undefined;
  for (const diagnosis of DIAGNOSES) {
    const error = diagnosis(text, base);
    if (error) return error;
  }
  return undefined;
}
