/** The values of the `sign` option. They have their own file so that the command can list them without loading more. */
export const SIGNS: readonly string[] = ['twos', 'ones', 'magnitude', 'excess', 'unsigned'];
