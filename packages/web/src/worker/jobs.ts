import { type OperationTable, operationTable } from '@bxc/calculator';
import type { Settings } from '../link/settings.ts';
import { calculate } from './calculation.ts';
import { conversion } from './conversion.ts';
import { systems } from './named-systems.ts';
import { handout, marking, practice } from './teaching.ts';
import { numeralOfBits } from './words.ts';

function* tables({ base }: Settings['tables']): Generator<{ tables?: OperationTable[] }> {
  yield { tables: [operationTable('add', Number(base)), operationTable('multiply', Number(base))] };
}

export const JOBS = { calculate, conversion, handout, marking, practice, numeralOfBits, systems, tables };
