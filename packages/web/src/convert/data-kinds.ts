/** What can stand in a system's place, to encode or decode something that is not a number. */
export const DATA_KINDS: Record<string, string> = { text: 'ASCII, UTF-8', bytes: 'in hex', uuid: '128-bit identifier' };

export function isData(system: string): boolean {
  return Object.hasOwn(DATA_KINDS, system);
}
