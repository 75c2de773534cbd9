import { defaultTargetBase, type Work, type Workload } from '@bxc/benchmark';
import { ROUTINES } from '../programs/catalogue.ts';
import type { Routine } from '../programs/program.ts';
import type { NotationJob } from '../worker/protocol.ts';
import { NOTATIONS, type NotationName } from './notations.ts';

interface Named {
  readonly name: string;
  readonly title: string;
}

export interface ArithmeticOperation extends Named, Workload {
  readonly kind: 'arithmetic';
  /** The base of the result, where it is not that of the operands. */
  readonly resultBase?: (base: number) => number;
}

export type Operation = ArithmeticOperation | (Named & NotationJob) | (Routine & { readonly kind: 'program' });

function alone(name: string, title: string, work: Work): ArithmeticOperation {
  return { kind: 'arithmetic', name, title, work, timesReading: false, timesPrinting: false };
}

function throughText(name: string, title: string, work: Work): ArithmeticOperation {
  return { ...alone(name, title, work), timesReading: true, timesPrinting: true };
}

export const ARITHMETIC_OPERATIONS: readonly ArithmeticOperation[] = [
  throughText('text-add', 'text → add → text', 'add'),
  throughText('text-multiply', 'text → multiply → text', 'multiply'),
  throughText('text-divide', 'text → whole division → text', 'divide'),
  {
    ...throughText('rebase', 'text → text in another base', 'keep'),
    resultBase: defaultTargetBase,
  },
  { ...throughText('to-hex', 'text → hexadecimal text', 'keep'), resultBase: () => 16 },
  { ...alone('read', 'read', 'keep'), timesReading: true },
  { ...alone('print', 'print', 'keep'), timesPrinting: true },
  alone('add', 'add', 'add'),
  alone('subtract', 'subtract', 'subtract'),
  alone('multiply', 'multiply', 'multiply'),
  alone('divide', 'whole division', 'divide'),
  alone('exact-divide', 'exact division', 'exact-divide'),
  alone('shift', 'shift', 'shift'),
  alone('compare', 'compare', 'compare'),
];

function bothWays(notation: NotationName): Operation[] {
  const { title, source } = NOTATIONS[notation];
  const ordinary = source.form === 'bytes' ? 'bytes' : 'decimal';
  return [
    { kind: 'notation', name: `to-${notation}`, title: `${ordinary} → ${title}`, notation, direction: 'to' },
    { kind: 'notation', name: `from-${notation}`, title: `${title} → ${ordinary}`, notation, direction: 'from' },
  ];
}

export const OPERATIONS: readonly Operation[] = [
  ...ARITHMETIC_OPERATIONS,
  ...(Object.keys(NOTATIONS) as NotationName[]).flatMap(bothWays),
  ...ROUTINES.map((program: Routine): Operation => ({ ...program, kind: 'program' })),
];

export function operationNamed(name: string): Operation {
  const operation = OPERATIONS.find((candidate: Operation) => candidate.name === name);
  if (!operation) throw new Error(`There is no operation named ${name}.`);
  return operation;
}

export function resultBaseOf({ resultBase }: ArithmeticOperation, base: number): number {
  return resultBase?.(base) ?? base;
}

/** Whether its sizes count bytes and not digits. */
export function takesBytes(operation: Operation): boolean {
  return operation.kind === 'notation' && NOTATIONS[operation.notation].source.form === 'bytes';
}
