// Notes that depend on where a numeral came from or what it is converted to. The command and the page know that, and
// add them.

import { quote } from '@bxc/arithmetic/errors';
import { rfcCoder } from '../bytes/rfc4648.ts';
import { isAuto, prepare } from '../catalogue/resolve.ts';
import type { PreparedSystem } from '../system/prepared.ts';
import type { System } from '../system/system.ts';
import type { Note } from './note.ts';

const SCIENTIFIC_CELL = /^\s*-?[1-9](?:[.,](\d+))?E\+0?(\d\d+)\s*$/;
/** Spreadsheets show integers from 1E+11 upwards in scientific notation, rounded to five places. */
const FIRST_SHORTENED_EXPONENT = 11;
const SPREADSHEET_PLACES = 5;

const isHex = ({ standard, base }: PreparedSystem): boolean => standard && base === 16;

/**
 * Warns that a numeral such as 1.23457E+15 was probably rounded by a spreadsheet. Text that is not from a table's cell
 * gets the note only if it has exactly five places.
 */
export function roundedCellNote(text: string, isCell: boolean): Note | undefined {
  const [, places = '', exponent] = (text.includes('E+') && SCIENTIFIC_CELL.exec(text)) || [];
  if (!(Number(exponent) >= FIRST_SHORTENED_EXPONENT && Number(exponent) > places.length)) return undefined;
  if (!isCell && places.length !== SPREADSHEET_PLACES) return undefined;
  const message = `${quote(text.trim())} looks like a number that a spreadsheet has rounded. Its lost digits are read as zeros. Format the cell as text, and enter the number again.`;
  return { code: 'ROUNDED_CELL', message, position: text.indexOf('E') };
}

/**
 * Warns when bytes that were encoded in base 2 or 16 lost leading zeros, so that they do not have 8 or 2 digits each.
 */
export function bytesNote(system: System, byteCount: number, textLength: number): Note | undefined {
  const prepared = prepare(system);
  if (!prepared.standard || rfcCoder(prepared) || (prepared.base !== 2 && prepared.base !== 16)) return undefined;
  if (textLength === (byteCount * 8) / Math.log2(prepared.base)) return undefined;
  const advice =
    prepared.base === 16
      ? 'For two digits per byte, use base16.'
      : 'For eight digits per byte, use base16 and convert that to binary with a width.';
  return {
    code: 'BYTES_AS_NUMBER',
    message: `In ${prepared.name} the bytes are written as one number, with one zero for each leading zero byte. ${advice}`,
  };
}

/**
 * Warns that converting between hex and a system such as base64 converts a number, which differs from recoding bytes.
 */
export function numberNotBytesNote(from: System | undefined, to: System): Note | undefined {
  if (from === undefined || isAuto(from)) return undefined;
  const sides = [prepare(from), prepare(to)];
  const rfcSystem = sides.find((side) => rfcCoder(side) && !isHex(side));
  if (!rfcSystem || !sides.some(isHex)) return undefined;
  const [first, second] = sides.map((side) => (side === rfcSystem ? side.name : 'base16'));
  const message = `This converts a number, which differs from RFC 4648 ${rfcSystem.name}. For bytes, decode ${first} and then encode ${second}.`;
  return { code: 'BYTES_AS_NUMBER', message };
}

/** Whether the system is usually used for bytes: base 256, or a named encoding such as base58. */
function suggestsBytes({ name, base, codec }: PreparedSystem): boolean {
  return !codec && (base === 256 || /^(?:base\d|crockford)/.test(name));
}

/** Whether a numeral is two or more whole bytes in hex, of which the first is zero. */
function startsWithZeroByte(text: string): boolean {
  if (!/^\s*(?:0x|16#)?00/i.test(text) || /[./@p]/i.test(text)) return false;
  const { length } = text.replace(/0x|16#|[^\da-f]/gi, '');
  return length > 2 && length % 2 === 0;
}

/**
 * Warns that a conversion drops the leading zero bytes of a hash or an address, because a number has no leading zeros.
 * `from` is the system that applies if the numeral has no prefix.
 */
export function zeroBytesNote(text: string, from: PreparedSystem, to: PreparedSystem): Note | undefined {
  const losesZeroBytes = from.name.startsWith('base58')
    ? (isHex(to) || suggestsBytes(to)) && text.trim().length > 1 && text.trim()[0] === from.digits.symbol(0)
    : suggestsBytes(to) &&
      (isHex(from) || (from.base === 10 && /^\s*(?:0x|16#)/i.test(text))) &&
      startsWithZeroByte(text);
  if (!losesZeroBytes) return undefined;
  const [source, target] = [from, to].map((side) => (suggestsBytes(side) ? side.name.replace('base ', '') : 'base16'));
  const message = `This converts a number, so its leading zero bytes are dropped. To keep them, decode ${source} and then encode ${target}.`;
  return { code: 'BYTES_AS_NUMBER', message };
}

/**
 * Warns that a numeral with a leading zero is read as decimal, not as C's octal. It is meant for work with machine
 * words.
 */
export function octalNote(text: string): Note | undefined {
  const [, sign, digits] = /^\s*([-+]?)0+([1-7][0-7]+)\s*$/.exec(text) ?? [];
  if (!digits) return undefined;
  const binaryAdvice = /^[01]+$/.test(digits) ? `, and for binary ${sign}0b${digits}` : '';
  const message = `${quote(text.trim())} is read as decimal, not as C's octal. For octal write ${sign}0o${digits}${binaryAdvice}.`;
  return { code: 'LEADING_ZERO', message, suggestion: `${sign}0o${digits}` };
}
