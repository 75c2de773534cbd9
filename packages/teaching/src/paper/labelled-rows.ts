import type { Message } from '../messages/message.ts';
import type { Cell, CellRole } from './explanation.ts';
import type { Sheet } from './sheet.ts';

export type RowWriter = (label: Message | string, text: Message | string, role: CellRole) => Cell;

/** Adds a two-column table to the sheet, and returns a function that appends a row with a label and a value. */
export function labelledRows(sheet: Sheet): RowWriter {
  const table = sheet.addGrid('table');
  let row = 0;
  return (label: Message | string, text: Message | string, role: CellRole): Cell => {
    table.write(row, 0, label, 'label');
    return table.write(row++, 1, text, role);
  };
}
