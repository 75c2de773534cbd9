import { MAX_BASE } from '@bxc/arithmetic/limits';

const UNITS =
  'one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen seventeen eighteen nineteen'.split(
    ' ',
  );
const TENS = ['twenty', 'thirty', 'forty', 'fifty', 'sixty'];

/** Parses a base that is written in English words, as textbooks do: `five` or `twenty-six`. */
export function baseInWords(words: string): number | undefined {
  const name = words.toLowerCase().replace(/[- ]/g, '');
  const tens = TENS.findIndex((word: string) => name.startsWith(word));
  const unitsWord = tens < 0 ? name : name.slice(TENS[tens].length);
  const units = UNITS.indexOf(unitsWord) + 1;
  if (tens < 0) return units > 1 ? units : undefined;
  const base = 20 + 10 * tens + units;
  return (units > 0 || unitsWord === '') && units < 10 && base <= MAX_BASE ? base : undefined;
}
