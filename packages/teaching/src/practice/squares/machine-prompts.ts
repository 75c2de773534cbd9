// Prompts for the tables about computers: decimal codes, ASCII, storage and floating point.
import { BXCNumber } from '@bxc/arithmetic';
import { message } from '../../messages/prompts.generated.ts';
import { carryOf } from './column-prompts.ts';
import { workOut } from './conversion-prompts.ts';
import { type Asker, joined, mainCellsOf, type SquareQuestion, type SquareView } from './square-view.ts';

const isNibble = (text: string): boolean => text.length === 4;

/** Each column goes from a decimal digit down to its bits, or the other way. Excess-3 has a row between them. */
export const askDecimalCode: Asker = (square) => {
  const { row, column, role, text } = square.cell;
  const number = square.text(row - 1, column);
  if (isNibble(text)) return { prompt: message('prompt.to-nibble', { number }), content: 'field' };
  if (isNibble(number)) return { prompt: message('prompt.from-binary', { number }) };
  return workOut(`${number} ${role === 'work' ? '+' : '−'} 3`);
};

export const askBcdAddition: Asker = (square) => {
  const { cell, sources, written } = square;
  const number = sources[0].text;
  if (cell.role === 'carry') return { prompt: message('prompt.bcd-carry', { number }) };
  const groups = sources.filter(({ role }) => role === 'operand');
  const correction = written.find(({ role }) => role === 'work');
  const ask = (prompt: SquareQuestion['prompt']): SquareQuestion => ({ prompt, content: 'field' });
  if (groups.length > 0) return ask(message('prompt.bcd-sum', { sum: joined(groups, ' + '), carry: carryOf(square) }));
  if (cell === correction) return ask(message('prompt.bcd-correction', { number }));
  if (correction) return ask(message('prompt.bcd-digit', { sum: `${number} + ${correction.text}` }));
  return ask(message(sources[0].role === 'carry' ? 'prompt.to-nibble' : 'prompt.bcd-keep', { number }));
};

/** A row goes from a character to its code or the other way, through the decimal code if the base is 2 or 16. */
export const askAscii: Asker = (square) => {
  const { row, column, role, text } = square.cell;
  const given = square.text(row, 0);
  if (given.length === 1) {
    const base = column === 1 ? 10 : text.length > 2 ? 2 : 16;
    return {
      prompt: message('prompt.ascii-code', { character: given, base }),
      content: base === 10 ? 'decimal' : 'code',
    };
  }
  if (role === 'work') return { prompt: message('prompt.ascii-decimal', { number: given }) };
  return { prompt: message('prompt.ascii-character', { number: square.text(row, column - 1) }), content: 'character' };
};

/** Asks for the two rows under a count of things: a power of two that is enough, and its bits. */
function askBitsForValues(square: SquareView): SquareQuestion {
  const { row } = square.cell;
  const count = square.text(row - 1, 1);
  return row === 1
    ? { prompt: message('prompt.enough', { count }) }
    : { prompt: message('prompt.bits-for', { count }), unit: 'bits' };
}

export const askBitsNeeded: Asker = (square) => {
  const [bits, count] = [square.text(0, 1), square.text(1, 1)];
  if (2 ** Number(bits) !== Number(count)) return askBitsForValues(square);
  if (square.cell.row === 1) return { prompt: message('prompt.values', { bits }), unit: 'values' };
  return { prompt: message('prompt.largest', { count }) };
};

/** After the factors of the size come its bits, its bytes and perhaps its kilobytes. */
export const askFileSize: Asker = (square) => {
  const { cell, grid } = square;
  const bitsRow = Math.max(...grid.cells.filter(({ role }) => role === 'operand').map(({ row }) => row)) + 1;
  if (cell.row < bitsRow) return askBitsForValues(square);
  const count = square.text(cell.row - 1, 1);
  if (cell.row === bitsRow) {
    const firstFactorRow = square.at(1, 1)?.role === 'work' ? 2 : 0;
    const factors = grid.cells.filter(({ row, column }) => column === 1 && row >= firstFactorRow && row < bitsRow);
    return { prompt: message('prompt.size-bits', { product: joined(factors, ' × ') }), unit: 'bits' };
  }
  if (cell.row === bitsRow + 1) return { prompt: message('prompt.size-bytes', { count }), unit: 'bytes' };
  const size = `${BXCNumber.from(count).divide(cell.text.replace(/\D/, '.'))}`;
  return { prompt: message('prompt.size-kilobytes', { size, count }), unit: 'kilobytes' };
};

/** Under the fields of a float come its exponent, its significand and its value. An exam float has no sign field. */
function askDecodedFloat(square: SquareView, fields: readonly string[]): SquareQuestion {
  const { row } = square.cell;
  const hasSignField = fields.length > 2;
  if (row === fields.length) {
    const kind = hasSignField ? 'biased' : 'signed';
    return { prompt: message('prompt.float-power', { field: fields[1], kind }), content: 'decimal' };
  }
  if (row > fields.length + 1)
    return {
      prompt: message('prompt.float-value', { number: square.text(row - 1, 1), power: square.text(row - 2, 1) }),
    };
  if (!hasSignField) return { prompt: message('prompt.float-point', { field: fields[0] }) };
  return { prompt: message('prompt.float-significand', { sign: fields[0], field: fields.slice(2).join('') }) };
}

export const askFloat: Asker = (square) => {
  const { cell, grid } = square;
  const fields = grid.cells.filter(({ role }) => role === 'operand').map(({ text }) => text);
  if (fields.length > 0) return askDecodedFloat(square, fields);
  const scaled = grid.cells.find(({ role }) => role === 'work');
  if (!scaled) return undefined;
  if (cell.row < scaled.row) return { prompt: message('prompt.float-sign') };
  const values = { number: scaled.text, bits: cell.text.length };
  const isLast = cell.row === grid.rows - 1;
  if (scaled.row > 0)
    return { prompt: message(isLast ? 'prompt.float-fraction' : 'prompt.float-biased', values), content: 'field' };
  if (cell.role === 'work') return { prompt: message('prompt.float-negate', { number: scaled.text }) };
  if (isLast) return { prompt: message('prompt.float-exponent', values), content: 'field' };
  const number = square.text(cell.row - 1, 1);
  return { prompt: message('prompt.float-mantissa', { ...values, number }), content: 'mantissa' };
};

/** Asks for the tables of normalising a float and of adding two. A sum first lists each mantissa and its exponent. */
export const askFloatArithmetic: Asker = (square) => {
  const { cell, grid, working } = square;
  const bits = cell.text.length;
  if (cell.role === 'result') {
    if (cell.row === grid.rows - 1) return { prompt: message('prompt.normalise-exponent', { bits }), content: 'field' };
    const sum = mainCellsOf(working).filter(
      ({ role, step, struckAt }) => role === 'result' && step < cell.step && struckAt === undefined,
    );
    const field = sum.length > 0 ? joined(sum) : square.text(0, 1);
    return { prompt: message('prompt.normalise-mantissa', { field, bits }), content: 'mantissa' };
  }
  if (cell.row < 4)
    return { prompt: message('prompt.float-operand', { position: (cell.row + 1) / 2 }), content: 'decimal' };
  const [first, second] = [square.text(1, 1), square.text(3, 1)];
  const field = square.text(Number(first) < Number(second) ? 0 : 2, 1);
  return { prompt: message('prompt.float-align', { first, second, field }), content: 'mantissa' };
};
