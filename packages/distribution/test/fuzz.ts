import fc from 'fast-check';
import { expect, test } from 'vitest';

const SECONDS = Number(process.env.BXC_FUZZ_SECONDS ?? 0);

/** Text made of these pieces, with now and then any character or half of one. */
export function soup(pieces, maxLength = 10) {
  const stray = fc.oneof(fc.string({ unit: 'binary', maxLength: 1 }), fc.constantFrom('\ud83d', '\0', '\u200b'));
  const piece = fc.oneof({ arbitrary: fc.constantFrom(...pieces), weight: 30 }, stray);
  return fc.array(piece, { maxLength, size: 'max' }).map((list) => list.join(''));
}

/** Sound text, which half of the time has a stretch replaced. It gets further into a reader than soup does. */
export function damaged(sound, pieces) {
  const edit = fc.option(fc.tuple(fc.nat(), fc.nat(3), soup(pieces, 2)), { freq: 2 });
  return fc.tuple(sound, edit).map(([text, change]) => {
    if (!change) return text;
    const at = change[0] % (text.length + 1);
    return text.slice(0, at) + change[2] + text.slice(at + change[1]);
  });
}

/** `read` must return, or throw one of `refusals`. It runs `runs` times, or for BXC_FUZZ_SECONDS if that is set. */
export function fuzz(title, { input, read, refusals, runs }) {
  test(title, { timeout: 120_000 + 1000 * SECONDS }, async () => {
    const counts = { read: 0, refused: 0 };
    const property = fc.asyncProperty(input, async (value) => {
      try {
        await read(value);
        counts.read++;
      } catch (error) {
        if (!refusals.some((type) => error instanceof type)) throw error;
        expect(error.position ?? error.place?.position ?? 0).toBeGreaterThanOrEqual(0);
        counts.refused++;
      }
    });
    await fc.assert(
      property,
      SECONDS ? { numRuns: Infinity, interruptAfterTimeLimit: 1000 * SECONDS } : { numRuns: runs },
    );
    if (SECONDS) process.stderr.write(`${title}: ${counts.read} read, ${counts.refused} refused\n`);
    // Input that is nearly all refused would try only the first checks.
    expect(counts.read).toBeGreaterThan(counts.refused / 20);
  });
}
