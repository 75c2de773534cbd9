import { operationTable } from '@bxc/calculator';
import { checkInputSystem } from '@bxc/calculator/syntax';
import { asUsage } from '../errors/failure.ts';
import { print } from '../output/output.ts';

export function runTable(operation: 'add' | 'multiply', base: number | string): void {
  asUsage(() => checkInputSystem(base));
  const { symbol, digits, rows } = operationTable(operation, base);
  const width = Math.max(...rows.flat().map((entry) => entry.length));
  const line = (label: string, entries: string[]): string =>
    `${label} │ ${entries.map((entry) => entry.padStart(width)).join(' ')}\n`;
  const rule = `──┼${'─'.repeat(digits.length * (width + 1))}\n`;
  print(line(symbol, digits) + rule + rows.map((row, index) => line(digits[index], row)).join(''));
}
