// Turns what was typed in From or To into a system of the library, and tells its kind.
import { BXCError } from '@bxc/arithmetic';
import type { System } from '@bxc/convert';
import { customSystem, describeSystem, prepare, type SystemDescription, systemFromText } from '@bxc/convert/systems';
import { customKind, type DataKind, dataKind } from '../convert/data-kinds.ts';
import { type ConvertSettings, type NotationKey, type Side, settingKey, YES } from '../link/settings.ts';
import { parseCount } from './parse-count.ts';

export interface SideDescription {
  kind: SystemDescription['kind'] | DataKind;
  /** The base, if the side is a number in a base from 2 to 62 with the usual digits. */
  standardBase: number | undefined;
}

export interface ResolvedSystem extends SideDescription {
  /** A name for a plain base, such as `binary`, becomes its number. Text, bytes and UUIDs are `base16`. */
  system: System;
}

export function resolveSystem(fields: ConvertSettings, side: Side): ResolvedSystem {
  const kind = dataKind(fields[side]);
  if (kind) return { system: 'base16', kind, standardBase: undefined };
  try {
    const system = buildSystem(fields[side].trim(), (key) => fields[settingKey(side, key)]);
    const description = describeSystem(system);
    const { standardBase } = description;
    const isPlainBase = standardBase !== undefined && prepare(system) === prepare(standardBase);
    return { ...description, system: isPlainBase ? standardBase : system };
  } catch (error) {
    // Drop the error's position. It points into the symbols, and would be underlined in the numeral.
    if (error instanceof BXCError) throw new BXCError(error.code, `${side === 'to' ? 'To' : 'From'}: ${error.message}`);
    throw error;
  }
}

function buildSystem(name: string, field: (key: NotationKey) => string): System {
  if (name === '') throw new BXCError('INVALID_BASE', 'Choose a system from the list, or type a base.');
  const kind = customKind(name);
  if (kind === undefined) return systemFromText(name);

  const hasWords = field('words') === YES;
  const symbols = hasWords ? field('symbols').trim() : field('symbols');
  if (kind === 'balanced' && symbols === '') return customSystem(kind, parseCount('The base', field('size')) ?? 3, {});
  return customSystem(kind, symbols, {
    symbolSeparator: hasWords ? /\s+/ : undefined,
    ignoreCase: field('anyCase') === YES,
    aliases: field('aliases').split(/\s+/).filter(Boolean),
    start: field('start') === '0' ? 0 : 1,
    signed: field('start') === 'signed',
  });
}
