/** The kinds of data that From and To accept in place of a numeral system, with their descriptions. */
export const DATA_KINDS: Record<string, string> = { text: 'ASCII, UTF-8', bytes: 'in hex', uuid: '128-bit identifier' };

export function isData(system: string): boolean {
  return Object.hasOwn(DATA_KINDS, system);
}
