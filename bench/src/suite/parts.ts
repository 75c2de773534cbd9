// The parts of a full run, each of which can be measured and published alone. No ratio or table spans two.
import { EVERYDAY, NATIVE_ROWS } from '../programs/catalogue.ts';
import type { Call, NativeRow } from '../programs/program.ts';
import { operationNamed } from './operations.ts';
import type { Cell } from './results.ts';

export const PARTS = ['operations', 'everyday', 'notations', 'programs', 'native', 'command', 'engines'] as const;
export type Part = (typeof PARTS)[number];

/** The command and the other engines have no cells. */
export function partOf({ operation }: Cell): Part {
  if (EVERYDAY.some(({ name }: Call) => name === operation)) return 'everyday';
  if (NATIVE_ROWS.some(({ name }: NativeRow) => name === operation)) return 'native';
  return ({ arithmetic: 'operations', notation: 'notations', program: 'programs' } as const)[
    operationNamed(operation).kind
  ];
}
