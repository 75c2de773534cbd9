// The words that From and To accept besides the library's systems. As with those, letter case does not matter.

/** The kinds of data, with their descriptions. */
export const DATA_KINDS = { text: 'ASCII, UTF-8', bytes: 'in hex', uuid: '128-bit identifier' };
/** The systems that further fields define, with their descriptions. */
export const CUSTOM_SYSTEMS = { alphabet: 'your own digits', bijective: 'no zero', balanced: 'no sign' };

export type DataKind = keyof typeof DATA_KINDS;

function findKey<Key extends string>(table: Record<Key, string>, typed: string): Key | undefined {
  const key = typed.trim().toLowerCase();
  return Object.hasOwn(table, key) ? (key as Key) : undefined;
}

export const dataKind = (typed: string): DataKind | undefined => findKey(DATA_KINDS, typed);
export const customKind = (typed: string): keyof typeof CUSTOM_SYSTEMS | undefined => findKey(CUSTOM_SYSTEMS, typed);
export const isData = (typed: string): boolean => dataKind(typed) !== undefined;
