/** How a word may hold a sign. It has a file to itself, so that the command can list them without loading the rest. */
export const SIGNS: readonly string[] = ['twos', 'ones', 'magnitude', 'excess', 'unsigned'];
