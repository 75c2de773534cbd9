// The job of the Tables view.
import { type OperationTable, operationTable } from '@bxc/calculator';
import type { Settings } from '../link/settings.ts';

export function* tables({ base }: Settings['tables']): Generator<{ tables?: OperationTable[] }> {
  yield { tables: [operationTable('add', Number(base)), operationTable('multiply', Number(base))] };
}
