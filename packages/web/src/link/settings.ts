// Every name, value and default here is in links that people have shared. Add to them, and never change one.
import type { Rounding } from '@bxc/arithmetic';
import { MAX_BASE } from '@bxc/arithmetic/limits';

export const VIEWS = ['calculate', 'convert', 'tables', 'practice', 'worksheet'] as const;
export type View = (typeof VIEWS)[number];

/** How one side of a conversion is written. The source's names in a link start with `from`. */
const NOTATION = {
  symbols: '',
  words: '',
  anyCase: '',
  aliases: '',
  start: '1',
  size: '3',
  bits: '',
  fractionBits: '',
  sign: 'twos',
  byteOrder: 'big',
  group: '',
  groupSeparator: '',
  separator: '',
  point: '',
  repeat: '',
};

export type NotationKey = keyof typeof NOTATION;
export type Side = 'from' | 'to';
type SourceKey = `from${Capitalize<NotationKey>}`;

export const NOTATION_KEYS = Object.keys(NOTATION) as NotationKey[];

export function settingKey(side: Side, key: NotationKey): NotationKey | SourceKey {
  return side === 'to' ? key : (`from${key[0].toUpperCase()}${key.slice(1)}` as SourceKey);
}

const SOURCE_NOTATION = Object.fromEntries(NOTATION_KEYS.map((key) => [settingKey('from', key), NOTATION[key]]));

const STEP_DEFAULTS = { method: '', hide: '', step: '', board: '' };
const EXERCISE_DEFAULTS = { topic: 'addition', base: '', level: '1', seed: '1', count: '10' };

/** What each setting is when a link leaves it out. */
export const DEFAULTS = {
  calculate: {
    expression: '',
    base: '10',
    to: '',
    places: '',
    digits: '',
    scientific: '',
    rounding: 'halfExpand',
    bits: '',
    signed: '',
    ...STEP_DEFAULTS,
  },
  convert: {
    numeral: '',
    from: '10',
    to: '10',
    ...(SOURCE_NOTATION as Record<SourceKey, string>),
    ...NOTATION,
    places: '',
    extraPlaces: '',
    digits: '',
    minimumPlaces: '',
    scientific: '',
    rounding: 'halfExpand',
    floatRounding: 'halfEven',
    fraction: '',
    case: '',
    width: '',
    overflow: 'grow',
    prefix: '',
    suffix: '',
    ...STEP_DEFAULTS,
  },
  tables: { base: '10' },
  practice: { ...EXERCISE_DEFAULTS, grid: '', questions: '' },
  worksheet: { ...EXERCISE_DEFAULTS, title: '', answers: 'answers', questions: '', grids: '' },
};

/** Settings are text, as they stand in a field and in a link. */
export type Settings = typeof DEFAULTS;
export type ConvertSettings = Settings['convert'];

/** What a view is given: its settings, and a way to change some of them. */
export interface ViewProps<V extends View> {
  settings: Settings[V];
  update: (changes: Partial<Settings[V]>) => void;
}

/** Hands a view's number to the view beside it, which opens with it next. */
export type SendToView = <V extends View>(to: V, changes: Partial<Settings[V]>) => void;

/** What a view that shows a working is given. */
export interface WorkingViewProps<V extends View> extends ViewProps<V> {
  sendToView: SendToView;
  /** The address of the working alone, unless that is too long. */
  boardLink: string | undefined;
}

export const BASES: string[] = Array.from({ length: MAX_BASE - 1 }, (_, index) => String(index + 2));

export const ROUNDINGS: Record<Rounding, string> = {
  halfExpand: 'Half away from 0',
  halfEven: 'Half to even',
  halfTrunc: 'Half towards 0',
  halfCeil: 'Half up',
  halfFloor: 'Half down',
  trunc: 'Towards 0',
  expand: 'Away from 0',
  ceil: 'Up',
  floor: 'Down',
};

/** The value of a box that is ticked. */
export const YES = 'yes';

export const SIGNS = {
  twos: "Two's complement",
  ones: "Ones' complement",
  magnitude: 'Sign and magnitude',
  excess: 'Excess',
  unsigned: 'Unsigned',
};
export const BYTE_ORDERS = { big: 'Highest first', little: 'Lowest first' };

export const ANSWER_KEYS = { answers: 'Answers', working: 'With working', none: 'None' };

const NOTATION_CHOICES = {
  words: [YES],
  anyCase: [YES],
  start: ['1', '0', 'signed'],
  sign: Object.keys(SIGNS),
  byteOrder: Object.keys(BYTE_ORDERS),
};

/** Settings that may also name a system, which is checked when it is used. */
export const SYSTEM_NAME_PATTERNS: Readonly<Record<string, RegExp>> = {
  base: /^[a-z][\w-]*$/i,
  to: /^(?:[a-z][\w-]*|-?[1-9]\d*)$/i,
};

/** The values of each setting that is picked and not typed. A typed one is checked when it is used. */
export const CHOICES: { [V in View]: Partial<Record<keyof Settings[V], string[]>> } = {
  calculate: {
    base: BASES,
    to: BASES,
    rounding: Object.keys(ROUNDINGS),
    signed: [YES],
    scientific: [YES],
    hide: [YES],
    board: [YES],
  },
  convert: {
    ...NOTATION_CHOICES,
    fromWords: NOTATION_CHOICES.words,
    fromAnyCase: NOTATION_CHOICES.anyCase,
    fromStart: NOTATION_CHOICES.start,
    rounding: Object.keys(ROUNDINGS),
    floatRounding: Object.keys(ROUNDINGS),
    fromSign: NOTATION_CHOICES.sign,
    fromByteOrder: NOTATION_CHOICES.byteOrder,
    fraction: [YES],
    scientific: [YES],
    case: ['upper', 'lower'],
    overflow: ['grow', 'throw'],
    prefix: [YES],
    hide: [YES],
    board: [YES],
    suffix: ['text', 'subscript'],
  },
  tables: { base: BASES },
  practice: { grid: [YES] },
  worksheet: { answers: Object.keys(ANSWER_KEYS), grids: ['no'] },
};
