// Notes that the command and the page add, since they know where a numeral came from and what it is for.

import { quote } from '@bxc/arithmetic/errors';
import { rfcCoder } from '../bytes/rfc4648.ts';
import { isAuto, prepare } from '../catalogue/resolve.ts';
import type { PreparedSystem } from '../system/prepared.ts';
import type { System } from '../system/system.ts';
import type { Note } from './note.ts';

const SCIENTIFIC_CELL = /^\s*-?[1-9](?:[.,](\d+))?E\+0?(\d\d+)\s*$/;
/** A spreadsheet writes shorter whole numbers in full, and longer ones to this many places. */
const FIRST_SHORTENED_EXPONENT = 11;
const SPREADSHEET_PLACES = 5;

const isHex = ({ standard, base }: PreparedSystem): boolean => standard && base === 16;

/** Outside a cell, only a spreadsheet's own number of places shows where 1.23457E+15 came from. */
export function roundedCellNote(text: string, isCell: boolean): Note | undefined {
  const [, places = '', exponent] = (text.includes('E+') && SCIENTIFIC_CELL.exec(text)) || [];
  if (!(Number(exponent) >= FIRST_SHORTENED_EXPONENT && Number(exponent) > places.length)) return undefined;
  if (!isCell && places.length !== SPREADSHEET_PLACES) return undefined;
  const message = `${quote(text.trim())} looks like a longer number that a spreadsheet has rounded, and is read with zeros for its lost digits. Format the cell as text there, and enter it again.`;
  return { code: 'ROUNDED_CELL', message, position: text.indexOf('E') };
}

/** Hex and binary write bytes as one number, which is the usual text unless the first byte is small. */
export function bytesNote(system: System, byteCount: number, textLength: number): Note | undefined {
  const prepared = prepare(system);
  if (!prepared.standard || rfcCoder(prepared) || (prepared.base !== 2 && prepared.base !== 16)) return undefined;
  if (textLength === (byteCount * 8) / Math.log2(prepared.base)) return undefined;
  const usual =
    prepared.base === 16
      ? 'For two digits a byte, use base16.'
      : 'For eight digits a byte, use base16 and convert that to binary with a width.';
  return {
    code: 'BYTES_AS_NUMBER',
    message: `In ${prepared.name} the bytes are one number, with one zero for each leading zero byte. ${usual}`,
  };
}

/** The name base64 suggests bytes, but a conversion takes its symbols as the digits of a number. */
export function numberNotBytesNote(from: System | undefined, to: System): Note | undefined {
  if (from === undefined || isAuto(from)) return undefined;
  const sides = [prepare(from), prepare(to)];
  const coded = sides.find((side) => rfcCoder(side) && !isHex(side));
  if (!coded || !sides.some(isHex)) return undefined;
  const [first, second] = sides.map((side) => (side === coded ? side.name : 'base16'));
  const message = `This converts a number, so the ${coded.name} is not RFC 4648's. For bytes, decode ${first} and then encode ${second}.`;
  return { code: 'BYTES_AS_NUMBER', message };
}

/** Base 256, and the systems that are named for an encoding of bytes, such as base58. */
export function suggestsBytes({ name, base, codec }: PreparedSystem): boolean {
  return !codec && (base === 256 || /^(?:base\d|crockford)/.test(name));
}

/** Whether a numeral is two or more whole bytes in hex, of which the first is zero. */
function startsWithZeroByte(text: string): boolean {
  if (!/^\s*(?:0x|16#)?00/i.test(text) || /[./@p]/i.test(text)) return false;
  const { length } = text.replace(/0x|16#|[^\da-f]/gi, '');
  return length > 2 && length % 2 === 0;
}

/**
 * A number has no leading zeros, so a conversion drops the zero bytes at the start of a hash or an address.
 * `from` is the system of a numeral that has no prefix.
 */
export function zeroBytesNote(text: string, from: PreparedSystem, to: PreparedSystem): Note | undefined {
  const isLost = from.name.startsWith('base58')
    ? (isHex(to) || suggestsBytes(to)) && text.trim().length > 1 && text.trim()[0] === from.digits.symbol(0)
    : suggestsBytes(to) &&
      (isHex(from) || (from.base === 10 && /^\s*(?:0x|16#)/i.test(text))) &&
      startsWithZeroByte(text);
  if (!isLost) return undefined;
  const [source, target] = [from, to].map((side) => (suggestsBytes(side) ? side.name.replace('base ', '') : 'base16'));
  const message = `This converts a number, so its leading zero bytes are dropped. To keep them, decode ${source} and then encode ${target}.`;
  return { code: 'BYTES_AS_NUMBER', message };
}

/** For a decimal numeral in a word, where people think in C. */
export function octalNote(text: string): Note | undefined {
  const [, sign, digits] = /^\s*([-+]?)0+([1-7][0-7]+)\s*$/.exec(text) ?? [];
  if (!digits) return undefined;
  const other = /^[01]+$/.test(digits) ? `, and for binary ${sign}0b${digits}` : '';
  const message = `${quote(text.trim())} is read as decimal, where C reads octal. For octal write ${sign}0o${digits}${other}.`;
  return { code: 'LEADING_ZERO', message, suggestion: `${sign}0o${digits}` };
}
