// The list of the From and To fields.
import { baseName } from '@bxc/convert';
import type { Choice, Choices } from '../controls/combo-field.tsx';
import { type ConvertSettings, type Side, settingKey } from '../link/settings.ts';
import type { NamedSystem } from '../worker/named-systems.ts';
import { CUSTOM_SYSTEMS, DATA_KINDS } from './data-kinds.ts';

const COMMON_BASES = [2, 8, 10, 16, 3, 4, 5, 6, 7, 9, 12];
const MORE_BASES = [11, 13, 14, 15, 20, 32, 36, 58, 60, 62, 64, -2];
/** Templates in which the user edits the numbers. */
const SIZED_SYSTEMS = {
  'float:4:3': 'bits: exponent, fraction',
  'exam:8:4': 'bits: mantissa, exponent',
  'mixed:24:60:60': 'mixed radices',
};
const DATA_KEYWORDS: Record<string, string[]> = {
  text: ['ascii', 'utf-8', 'unicode', 'string', 'characters'],
  bytes: ['hex dump', 'raw'],
  uuid: ['guid'],
};
const KIND_KEYWORDS: Partial<Record<NamedSystem['kind'], string[]>> = {
  float: ['floating point'],
  fixedPoint: ['fixed point', 'Q format'],
  byteEncoding: ['encoding'],
};

interface WordChoice extends Choice {
  bits: number;
  sign: string;
}

/** Entries that choose binary together with a word size and a sign. */
const WORDS: WordChoice[] = [
  ...Object.entries({ 8: 'byte', 16: 'short', 32: 'int', 64: 'long' }).flatMap(([size, typeName]) => [
    {
      value: `int${size}`,
      description: `${size} bits, signed`,
      keywords: [`i${size}`, `int${size}_t`, `signed ${typeName}`, "two's complement", "2's complement", 'integer'],
      bits: Number(size),
      sign: 'twos',
    },
    {
      value: `uint${size}`,
      description: `${size} bits, unsigned`,
      keywords: [`u${size}`, `uint${size}_t`, `unsigned ${typeName}`, 'integer'],
      bits: Number(size),
      sign: 'unsigned',
    },
  ]),
  { value: "ones' complement", description: '8 bits, signed', keywords: ["1's complement"], bits: 8, sign: 'ones' },
  {
    value: 'sign and magnitude',
    description: '8 bits, signed',
    keywords: ['sign-magnitude'],
    bits: 8,
    sign: 'magnitude',
  },
];

/** Returns the settings that a choice from the list stands for. */
export function settingsOfChoice(side: Side, value: string): Partial<ConvertSettings> {
  const word = WORDS.find((choice) => choice.value === value);
  if (word === undefined) return { [side]: value };
  return {
    [side]: '2',
    [settingKey(side, 'bits')]: String(word.bits),
    [settingKey(side, 'sign')]: word.sign,
    [settingKey(side, 'fractionBits')]: '',
  };
}

const baseChoice = (base: number): Choice => ({
  value: `${base}`,
  description: (base > 0 && baseName(base)) || '',
  keywords: [`base ${base}`],
});

const choicesOf = (descriptions: Record<string, string>): Choice[] =>
  Object.entries(descriptions).map(([value, description]) => ({ value, description, keywords: DATA_KEYWORDS[value] }));

export function choicesFor(side: Side, named: NamedSystem[]): Choices {
  const choices: Choices = {
    Common: COMMON_BASES.map(baseChoice),
    Data: choicesOf(DATA_KINDS),
    'Binary words': WORDS,
    'More bases: type any': MORE_BASES.map(baseChoice),
    'Your own': choicesOf({ ...CUSTOM_SYSTEMS, ...SIZED_SYSTEMS }),
    'Floats and codes': [],
    'Ready-made': side === 'from' ? choicesOf({ auto: 'by its prefix: 0x, 0b' }) : [],
    'Bases by name': [],
  };
  for (const { name, base, kind, description } of named) {
    const isCoded = ['float', 'fixedPoint', 'coded', 'mixed'].includes(kind);
    const heading = isCoded ? 'Floats and codes' : baseName(base) === name ? 'Bases by name' : 'Ready-made';
    const fallback = isCoded || /\d/.test(name) ? '' : `base ${base}`;
    choices[heading].push({ value: name, description: description ?? fallback, keywords: KIND_KEYWORDS[kind] });
  }
  return choices;
}
