const UNNAMED_PREFIX = 'base ';

/**
 * Returns the values that name a numeral system in a message. A base such as 5, -2 or 3/2 has no identifier of its own,
 * so a template writes `{system, select, base {base {base}} other {{system}}}`.
 */
export function systemValues({ name, base }: { name?: string | undefined; base: number }): {
  system: string;
  base: number | string;
} {
  if (name === undefined || name === UNNAMED_PREFIX + base) return { system: 'base', base };
  return name.startsWith(UNNAMED_PREFIX)
    ? { system: 'base', base: name.slice(UNNAMED_PREFIX.length) }
    : { system: name, base };
}
