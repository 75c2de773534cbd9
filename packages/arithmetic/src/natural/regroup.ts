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
  let digitsInGroup = 0;
  for (let i = 0; i < source.length; i++) {
    let remaining = source[i];
    let digitsLeft = fromDigits;
    while (digitsInGroup + digitsLeft >= toDigits) {
      const digitsTaken = toDigits - digitsInGroup;
      const high = (remaining / powers[digitsTaken]) | 0;
      target[out++] = group + (remaining - high * powers[digitsTaken]) * powers[digitsInGroup];
      remaining = high;
      digitsLeft -= digitsTaken;
      group = 0;
      digitsInGroup = 0;
    }
    group += remaining * powers[digitsInGroup];
    digitsInGroup += digitsLeft;
  }
  if (digitsInGroup > 0) target[out] = group;
}
