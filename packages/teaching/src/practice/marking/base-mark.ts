// The ways in which a pupil says what base an answer is in.
import { BXCError } from '@bxc/arithmetic';
import { type PreparedSystem, prepare } from '@bxc/convert/systems';

export interface Marked {
  readonly base: number;
  /** The numeral without its mark. */
  readonly digits: string;
}

/** As programming languages and assemblers have them. */
const SIGNS_OF_BASES: readonly (readonly [number, RegExp])[] = [
  [16, /^(?:0[xh]|&h|#x|[$#]|u\+|\d*'s?h|h(?:ex)?)$/],
  [10, /^(?:\d*'s?d|d)$/],
  [8, /^(?:[0&#]o|0q|\d*'s?o|[oq])$/],
  [2, /^(?:[0&#]b|%|\d*'s?b|[by])$/],
];
/** Each has the groups `mark` and `digits`. */
const PLACES_OF_MARKS: readonly RegExp[] = [
  /^(?<mark>[0&#][a-z]|u\+|\d*'s?[a-z])(?<digits>.+)$/i,
  /^(?<mark>[$#%])(?<digits>.+)$/,
  /^(?<mark>\d+)[#r](?<digits>.+?)#?$/,
  /^(?<digits>.+?) ?(?<mark>₋?[₀-₉]+)$/,
  /^(?<digits>.+?),? ?[(_]?(?:in )?base(?:-| ?)(?<mark>-?\w+)\)?$/i,
  /^(?<digits>.+?) ?_[{(]?(?<mark>-?\w+)[})]?$/,
  // After a point, figures in brackets are digits that repeat.
  /^(?<digits>[^.,]+?) ?[([](?<mark>-?\w+)[)\]]$/,
  /^(?<digits>.+?) \(?(?:in )?(?<mark>[a-z][a-z ]+)\)?$/i,
];
const MAX_NAME_LENGTH = 12;

function baseNamed(mark: string, system: PreparedSystem): number | undefined {
  const name = mark
    .normalize('NFKC')
    .toLowerCase()
    .replace('−', '-')
    .replace(/ |code$/g, '');
  if (/^-?\d+$/.test(name)) return /^-?(?:0|1$)/.test(name) ? undefined : Number(name);
  try {
    return SIGNS_OF_BASES.find(([, signs]) => signs.test(name))?.[0] ?? baseOfSystem(prepare(name), system);
  } catch (error) {
    if (error instanceof BXCError) return undefined;
    throw error;
  }
}

/** The name of a code, such as BCD, marks only an answer in that code. */
function baseOfSystem(named: PreparedSystem, system: PreparedSystem): number | undefined {
  return named.name === system.name || (named.numbered && !named.codec) ? named.base : undefined;
}

/** Every way to take a mark off the text. Whether its characters are digits instead is for the caller to say. */
export function baseMarksOf(text: string, system: PreparedSystem): Marked[] {
  const [, sign, size] = /^([-+]?)(.*)$/s.exec(text) as RegExpExecArray;
  const splits = PLACES_OF_MARKS.map((place) => place.exec(size)?.groups).filter((groups) => groups !== undefined);
  // A name may follow the digits with no gap, as in 241five and FFh.
  for (
    let length = 1;
    length <= MAX_NAME_LENGTH && /^.+[a-z]$/i.test(size.slice(0, size.length - length + 1));
    length++
  )
    splits.push({ mark: size.slice(-length), digits: size.slice(0, -length) });
  return splits.flatMap(({ mark, digits }) => {
    const base = baseNamed(mark, system);
    return base === undefined ? [] : { base, digits: sign + digits.trim().replace(/^\(([^()]+)\)$/, '$1') };
  });
}
