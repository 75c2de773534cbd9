// Turns a cell into what its contender is given: the job, the operands, and the digests of the right results.
import type { Routine } from '../programs/program.ts';
import { contenderNamed } from '../suite/contenders.ts';
import { ignoresCase } from '../suite/digits.ts';
import { encode, NOTATIONS } from '../suite/notations.ts';
import { operandSets } from '../suite/operands.ts';
import { type ArithmeticOperation, operationNamed, resultBaseOf, SHIFT_PLACES } from '../suite/operations.ts';
import type { Cell } from '../suite/results.ts';
import { digestOf, type NotationJob } from '../worker/protocol.ts';
import type { WorkRequest } from './contender-process.ts';
import type { Oracle } from './oracle.ts';

export type Problem = Omit<WorkRequest, 'mode' | 'seconds'>;

async function arithmeticProblem(operation: ArithmeticOperation, cell: Cell, oracle: Oracle): Promise<Problem> {
  const { work, timesReading, timesPrinting } = operation;
  const { base, size } = cell;
  const { heldBase = base } = contenderNamed(cell.contender);
  const from = timesReading ? base : heldBase;
  const to = timesPrinting ? resultBaseOf(operation, base) : heldBase;
  const sets: string[][] = [];
  const digests: string[] = [];
  for (const operands of operandSets(work, base, size)) {
    const rewritten: string[] = [];
    for (const operand of operands) rewritten.push(await oracle.rewrite(operand, base, from));
    sets.push(rewritten);
    const answer = work === 'keep' ? oracle.rewrite(operands[0], base, to) : oracle.answer(work, operands, base, to);
    digests.push(digestOf(await answer, false));
  }
  const shift = { base, places: SHIFT_PLACES };
  const job = { kind: 'arithmetic', work, from, to, timesReading, timesPrinting, shift } as const;
  return { job, sets, digests, ignoreCase: ignoresCase(to) };
}

async function notationProblem({ notation, direction }: NotationJob, size: number, oracle: Oracle): Promise<Problem> {
  const { source, base } = NOTATIONS[notation];
  const sets: string[][] = [];
  const digests: string[] = [];
  for (const [ordinary] of operandSets('keep', source.base, source.form === 'bytes' ? 2 * size : size)) {
    const numeral = encode(notation, await oracle.rewrite(ordinary, source.base, base));
    sets.push([direction === 'to' ? ordinary : numeral]);
    digests.push(digestOf(direction === 'to' ? numeral : ordinary, false));
  }
  return { job: { kind: 'notation', notation, direction }, sets, digests, ignoreCase: direction === 'from' };
}

async function programProblem(program: Routine, cell: Cell, oracle: Oracle): Promise<Problem> {
  const base = program.reference && cell.contender !== 'bxc' ? 10 : cell.base;
  const job = { kind: 'program', name: program.name, base, size: cell.size, python: program.rivals.gmp } as const;
  // A set of operands is at least one line of a file.
  const operands = program.operands?.(base, cell.size) ?? [''];
  const ignoreCase = ignoresCase(base);
  const digest = digestOf(await oracle.programAnswer(program, job, operands), ignoreCase);
  return { job, sets: [operands], digests: [digest], ignoreCase };
}

export function problemFor(cell: Cell, oracle: Oracle): Promise<Problem> {
  const operation = operationNamed(cell.operation);
  if (operation.kind === 'program') return programProblem(operation, cell, oracle);
  return operation.kind === 'arithmetic'
    ? arithmeticProblem(operation, cell, oracle)
    : notationProblem(operation, cell.size, oracle);
}
