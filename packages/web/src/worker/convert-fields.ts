// Translates the settings of the Convert view into the library's systems and options.
import { BXCError, type Rounding } from '@bxc/arithmetic';
import type { FormatOptions, System } from '@bxc/convert';
import { floatLayoutOf } from '@bxc/convert/floats';
import { prepare, readBrackets } from '@bxc/convert/systems';
import { type ConvertSettings, type NotationKey, SIGNS, type Side, settingKey, YES } from '../link/settings.ts';
import { parseCount } from './parse-count.ts';
import { resolveSystem, type SideDescription } from './resolve-system.ts';

export function systemFor(fields: ConvertSettings, side: Side): System {
  return resolveSystem(fields, side).system;
}

export function isFloat(fields: ConvertSettings, side: Side): boolean {
  return resolveSystem(fields, side).kind === 'float';
}

/** Returns whether the system has a fixed size, as floats and Q formats do. These round half to even by default. */
function hasFixedSize(fields: ConvertSettings, side: Side): boolean {
  const { kind } = resolveSystem(fields, side);
  return kind === 'float' || kind === 'fixedPoint';
}

/** What the view needs to know about the system of one side. */
export interface SideTraits extends Partial<SideDescription> {
  /** The word size, if the system sets it. */
  fixedSize?: number | undefined;
  /** How the system shows a sign, if that cannot be chosen. */
  fixedSign?: string | undefined;
}

export type Sides = Record<Side, SideTraits>;

export function describeSide(fields: ConvertSettings, side: Side): SideTraits {
  try {
    const { system, ...description } = resolveSystem(fields, side);
    if (description.kind === 'auto') return description;
    const prepared = prepare(system);
    const { word, rule } = prepared;
    if (word) return { ...description, fixedSize: word.bits, fixedSign: SIGNS[word.sign] };
    const float = floatLayoutOf(prepared);
    if (float)
      return { ...description, fixedSize: float.bits, fixedSign: float.bias === undefined ? SIGNS.twos : 'Sign bit' };
    return { ...description, fixedSign: rule.kind === 'coded' ? SIGNS.unsigned : undefined };
  } catch (error) {
    // The conversion itself reports a system that is not valid.
    if (error instanceof BXCError) return {};
    throw error;
  }
}

/** Returns the word of one side, whether its system or its fields define it. `bits` is undefined if there is none. */
export function wordFor(fields: ConvertSettings, side: Side): FormatOptions {
  const { system, kind } = resolveSystem(fields, side);
  const { bits, fractionBits, sign } = (kind === 'fixedPoint' && prepare(system).word) || notationFor(fields, side);
  return { bits, fractionBits, sign };
}

/** Returns the options that apply both to reading and to writing. */
export function notationFor(fields: ConvertSettings, side: Side): FormatOptions {
  const field = (key: NotationKey): string => fields[settingKey(side, key)];
  const groupSize = parseCount('Digits in a group', field('group'));
  // A word size is ignored when the system has a fixed size.
  const bits = hasFixedSize(fields, side) ? undefined : parseCount('Word size', field('bits'));
  return {
    bits,
    fractionBits: bits === undefined ? undefined : parseCount('Bits after the point', field('fractionBits')),
    sign: bits === undefined ? undefined : (field('sign') as FormatOptions['sign']),
    byteOrder: field('byteOrder') as FormatOptions['byteOrder'],
    group: groupSize === undefined ? undefined : { size: groupSize, separator: field('groupSeparator') || undefined },
    separator: field('separator') || undefined,
    point: field('point') || undefined,
    repeat: field('repeat').trim() === '' ? undefined : readBrackets(field('repeat')),
  };
}

export function formatFor(fields: ConvertSettings): FormatOptions {
  const keepsAccuracy = fields.places === 'source';
  return {
    ...notationFor(fields, 'to'),
    places: keepsAccuracy ? 'source' : parseCount('Places', fields.places),
    extraPlaces: keepsAccuracy ? parseCount('Extra places', fields.extraPlaces) : undefined,
    significantDigits: parseCount('Significant digits', fields.digits),
    minimumPlaces: parseCount('Places, at least', fields.minimumPlaces),
    scientific: fields.scientific === YES,
    rounding: (hasFixedSize(fields, 'to') ? fields.floatRounding : fields.rounding) as Rounding,
    fraction: fields.fraction === YES,
    case: (fields.case || undefined) as FormatOptions['case'],
    width: parseCount('Width', fields.width),
    overflow: fields.overflow as FormatOptions['overflow'],
    prefix: fields.prefix === YES,
    suffix: (fields.suffix || undefined) as FormatOptions['suffix'],
  };
}
