// Turns a job and its operands into a function to time.
import { arithmeticTask, copyOut, type Task } from '@bxc/benchmark';
import type { Library } from '../contenders/library.ts';
import { programNamed } from '../programs/catalogue.ts';
import { showResult } from '../programs/numerals.ts';
import type { Imports, ProgramInput, Timed } from '../programs/program.ts';
import { type Form, NOTATIONS } from '../suite/notations.ts';
import type { Job, NotationJob, ProgramJob } from './protocol.ts';

function load(form: Form, text: string): unknown {
  if (form === 'bytes') return new Uint8Array(Buffer.from(text, 'hex'));
  return form === 'array' ? text.split(',').map(Number) : text;
}

function notationTask({ codec }: Library, { notation, direction }: NotationJob, text: string): Task {
  if (!codec) throw new Error('This contender converts no notations.');
  const { source, form } = NOTATIONS[notation];
  const [inputForm, outputForm] = direction === 'to' ? [source.form, form] : [form, source.form];
  const input = load(inputForm, text) as never;
  const convert = codec(notation)[direction];
  return {
    run: outputForm === 'text' ? (): string => copyOut(convert(input) as string) : (): unknown => convert(input),
    show: outputForm === 'bytes' ? (bytes: unknown) => Buffer.from(bytes as Uint8Array).toString('hex') : String,
  };
}

function programTask({ programs }: Library, { name, base, size }: ProgramJob, operands: readonly string[]): Task {
  const program = programNamed(name);
  const entries = program && { ...program.rivals, bxc: 'bxc' in program ? program.bxc : undefined };
  const entry = programs && entries?.[programs.as];
  if (typeof entry !== 'function') throw new Error(`This contender has no program named ${name}.`);
  const setUp = entry as (api: unknown, given: ProgramInput, imports?: Imports) => Timed;
  const timed = setUp(programs?.api, { base, size, operands }, programs?.imports);
  const { run, untimed } = typeof timed === 'function' ? { run: timed, untimed: (result: unknown) => result } : timed;
  return {
    run(): unknown {
      const result = run();
      return typeof result === 'string' ? copyOut(result) : result;
    },
    show: (result: unknown) => showResult(untimed(result as never), base),
  };
}

export function createTask(library: Library, job: Job, operands: readonly string[]): Task {
  if (job.kind === 'program') return programTask(library, job, operands);
  if (job.kind === 'notation') return notationTask(library, job, operands[0]);
  return arithmeticTask(library, job, operands);
}
