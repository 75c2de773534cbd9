// Case conversion for the symbols of case-insensitive alphabets.

/**
 * Changes the case of each code point separately, unless that would change its length. So ß stays ß, and a final sigma
 * gets no special form. The result is therefore always a spelling that `caseVariants` accepts.
 */
export function changeCase(text: string, letterCase: 'upper' | 'lower'): string {
  let changed = '';
  for (const character of text) {
    const other = letterCase === 'upper' ? character.toUpperCase() : character.toLowerCase();
    changed += other.length === character.length ? other : character;
  }
  return changed;
}

/** Returns the code points of `character` in every case, starting with its own. */
export function caseVariants(character: string): number[] {
  const upper = changeCase(character, 'upper');
  const lower = changeCase(character, 'lower');
  const variants = new Set([character, upper, lower, changeCase(upper, 'lower'), changeCase(lower, 'upper')]);
  return Array.from(variants, (variant) => variant.codePointAt(0) as number);
}
