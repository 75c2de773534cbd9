/**
 * Returns the values that name a numeral system in a message. An ordinary base has no identifier of its own, so a
 * template writes `{system, select, base {base {base}} other {{system}}}`.
 */
export function systemValues({ name, base }: { name?: string | undefined; base: number }): {
  system: string;
  base: number;
} {
  return { system: name === undefined || name === `base ${base}` ? 'base' : name, base };
}
