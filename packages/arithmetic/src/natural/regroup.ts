// Repacks digits into groups of another size, which converts between bases that are powers of one number.

/**
 * Regroups the digits of `source`, `fromDigits` to an entry, into entries of `toDigits` each.
 * `powers` are those of the digits' base, up to the larger group.
 */
export function regroupInto(
  target: Int32Array,
  source: Int32Array,
  powers: readonly number[],
  fromDigits: number,
  toDigits: number,
): void {
  let out = 0;
  let group = 0;
  let held = 0;
  for (let i = 0; i < source.length; i++) {
    let remaining = source[i];
    let left = fromDigits;
    while (held + left >= toDigits) {
      const taken = toDigits - held;
      const high = (remaining / powers[taken]) | 0;
      target[out++] = group + (remaining - high * powers[taken]) * powers[held];
      remaining = high;
      left -= taken;
      group = 0;
      held = 0;
    }
    group += remaining * powers[held];
    held += left;
  }
  if (held > 0) target[out] = group;
}
