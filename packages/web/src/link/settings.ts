// The settings of each view. Shared links depend on every name, value and default here, so add to them but never change
// one.
import type { Rounding } from '@bxc/arithmetic';
import { MAX_BASE } from '@bxc/arithmetic/limits';

export const VIEWS = ['calculate', 'convert', 'tables', 'practice', 'worksheet', 'race'] as const;
export type View = (typeof VIEWS)[number];

/**
 * The notation settings of a conversion's target. The source has the same ones with the prefix `from`, as in
 * `fromBits`.
 */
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

/** The value of each setting that a link omits. */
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
  race: { operation: 'multiply', base: '10', measure: 'time', contenders: '' },
};

/** Every setting is a string, as it appears in a field and in a link. */
export type Settings = typeof DEFAULTS;
export type ConvertSettings = Settings['convert'];

/** The props of every view: its settings, and a function that changes some of them. */
export interface ViewProps<V extends View> {
  settings: Settings[V];
  update: (changes: Partial<Settings[V]>) => void;
}

/** Passes the current number from Calculate to Convert or back, so that the other view opens with it. */
export type SendToView = <V extends View>(to: V, changes: Partial<Settings[V]>) => void;

/** The props of a view that shows worked steps. */
export interface WorkingViewProps<V extends View> extends ViewProps<V> {
  sendToView: SendToView;
  /** The link to the board view, or undefined if it would be too long. */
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

/** The value of a ticked checkbox. */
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

export const RACE_OPERATIONS = {
  add: 'Addition',
  subtract: 'Subtraction',
  multiply: 'Multiplication',
  divide: 'Division',
  convert: 'Base conversion',
};
export const RACE_MEASURES = { time: 'Time', counts: 'Operations' };
/** The value of `contenders` when none is ticked. An empty value selects the usual ones. */
export const NO_CONTENDERS = 'none';

const NOTATION_CHOICES = {
  words: [YES],
  anyCase: [YES],
  start: ['1', '0', 'signed'],
  sign: Object.keys(SIGNS),
  byteOrder: Object.keys(BYTE_ORDERS),
};

/** The Calculate settings that also accept a system's name. The worker checks that the system exists. */
export const SYSTEM_NAME_PATTERNS: Readonly<Record<string, RegExp>> = {
  base: /^[a-z][\w-]*$/i,
  to: /^(?:[a-z][\w-]*|-?[1-9]\d*)$/i,
};

/** The allowed values of each setting that has a fixed list. The worker checks the free-text settings. */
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
  race: { operation: Object.keys(RACE_OPERATIONS), base: BASES, measure: Object.keys(RACE_MEASURES) },
};
