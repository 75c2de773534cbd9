// Notes that the command and the page add, since they know where a numeral came from and what it is for.

import { quote } from '@bxc/arithmetic/internal';
import { rfcCoder } from '../bytes/rfc4648.ts';
import { isAuto, prepare } from '../catalogue/resolve.ts';
import type { PreparedSystem } from '../system/prepared.ts';
import type { System } from '../system/system.ts';
import type { Note } from './note.ts';

const SCIENTIFIC_CELL = /^\s*-?[1-9](?:[.,](\d+))?E\+0?(\d\d+)\s*$/;
/** A spreadsheet writes shorter whole numbers in full, and longer ones to this many places. */
const FIRST_SHORTENED_EXPONENT = 11;
const SPREADSHEET_PLACES = 5;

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
  const isHex = ({ standard, base }: PreparedSystem): boolean => standard && base === 16;
  const coded = sides.find((side) => rfcCoder(side) && !isHex(side));
  if (!coded || !sides.some(isHex)) return undefined;
  const [first, second] = sides.map((side) => (side === coded ? side.name : 'base16'));
  const message = `This converts a number, so the ${coded.name} is not RFC 4648's. For bytes, decode ${first} and then encode ${second}.`;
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
