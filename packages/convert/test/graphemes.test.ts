import fc from 'fast-check';
import { expect, onTestFinished, test, vi } from 'vitest';
import { splitGraphemes } from '../src/symbols/graphemes.ts';

const segmenter = new Intl.Segmenter();
const PLAIN = ['a', 'e\u0301', '↊', '中', '한', '👍🏽', '👨‍👩‍👧', '🇳🇴', '🇸🇪', '1\ufe0f\u20e3', '❤️', '𝟘'];

test('with no segmenter, a string is split as the segmenter would, or refused', () => {
  vi.stubGlobal('Intl', {});
  onTestFinished(() => vi.unstubAllGlobals());
  expect(splitGraphemes(PLAIN.join(''), 99)).toEqual(PLAIN);

  const joining = [...'\u200d\u0301\r\n\u1100\u1161\u11a8\u0e33\u0600\u0d4eक\u094d\u093f🇳🏽\uff9e'];
  const piece = fc.oneof(fc.constantFrom(...PLAIN, ...joining), fc.string({ unit: 'binary', maxLength: 1 }));
  const splitsAlike = (pieces) => {
    const text = pieces.join('');
    let found;
    try {
      found = splitGraphemes(text, 99);
    } catch (error) {
      expect(error).toMatchObject({ code: 'INVALID_ALPHABET', message: expect.stringContaining('array') });
      return;
    }
    expect(found).toEqual(Array.from(segmenter.segment(text), ({ segment }) => segment));
  };
  fc.assert(fc.property(fc.array(piece, { maxLength: 4 }), splitsAlike), { numRuns: 5000 });
});
