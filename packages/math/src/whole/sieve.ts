/** The primes up to `max`, by the sieve of Eratosthenes on odd numbers. */
export function primesUpTo(max: number): Uint32Array {
  const isComposite = new Uint8Array((max + 1) >> 1);
  let count = max < 2 ? 0 : 1;
  for (let i = 1; i < isComposite.length; i++) {
    if (isComposite[i]) continue;
    count++;
    for (let multiple = 2 * i * (i + 1); multiple < isComposite.length; multiple += 2 * i + 1)
      isComposite[multiple] = 1;
  }
  const primes = new Uint32Array(count).fill(2);
  for (let i = 1, found = 1; found < count; i++) if (!isComposite[i]) primes[found++] = 2 * i + 1;
  return primes;
}
