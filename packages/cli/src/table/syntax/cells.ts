// Tests and messages about a record's cells, which both detection and reading use.

export function isBlank(record: readonly string[]): boolean {
  return record.every((cell) => cell === '');
}

export function startsAsNumber(cell: string): boolean {
  return /^[-+−.]?\d/.test(cell);
}

export function cellCountMessage(cellCount: number, columnCount: number): string {
  return `The row has ${cellCount === 1 ? '1 cell' : `${cellCount} cells`}, but the table has ${columnCount} columns.`;
}
