// Turns a job and its operands into a function to time.
import type { Arithmetic, Library } from '../contenders/library.ts';
import { programNamed } from '../programs/catalogue.ts';
import { showResult } from '../programs/numerals.ts';
import type { Imports, ProgramInput, Timed } from '../programs/program.ts';
import { type Form, NOTATIONS } from '../suite/notations.ts';
import type { ArithmeticJob, Job, NotationJob, ProgramJob } from './protocol.ts';

/** A job with one set of operands. */
export interface Task {
  /** The timed work. */
  run(): unknown;
  /** What `run` returned, as text to check. */
  show(result: unknown): string;
}

/** Browsers have no Buffer. */
const encoder = typeof Buffer === 'undefined' ? new TextEncoder() : undefined;
let outputBuffer: Uint8Array = new Uint8Array(0);

/**
 * Copies every character out, as writing a file would, so that a rope or slice cannot defer its cost past the timing.
 */
function copyOut(text: string): string {
  if (outputBuffer.length < text.length)
    outputBuffer = encoder ? new Uint8Array(text.length) : Buffer.allocUnsafe(text.length);
  if (encoder) encoder.encodeInto(text, outputBuffer);
  else (outputBuffer as Buffer).write(text, 'latin1');
  return text;
}

/** Releases the copy, which would count as memory that the contender had kept. */
export function releaseOutputBuffer(): void {
  outputBuffer = new Uint8Array(0);
}

function workOf<T>(arithmetic: Arithmetic<T>, { work, shift }: ArithmeticJob): (a: T, b: T) => unknown {
  if (work === 'keep') return (a: T): T => a;
  if (work === 'shift') return arithmetic.shifter(shift.base, shift.places);
  if (work !== 'exact-divide') return arithmetic[work];
  if (!arithmetic.fractions) throw new Error('This contender has no exact division.');
  return arithmetic.fractions.divide;
}

function arithmeticTask<T>(arithmetic: Arithmetic<T>, job: ArithmeticJob, [first, second]: readonly string[]): Task {
  const work = workOf(arithmetic, job);
  const print = arithmetic.printer(job.to);
  const readFirst = arithmetic.reader(job.from);
  const readSecond = second === undefined ? (): T => undefined as T : arithmetic.reader(job.from);

  let compute = (): unknown => work(readFirst(first), readSecond(second));
  if (!job.timesReading) {
    const a = readFirst(first);
    const b = readSecond(second);
    compute = (): unknown => work(a, b);
  }
  if (job.timesPrinting) return { run: (): string => copyOut(print(compute() as T)), show: String };
  return {
    run: compute,
    show(result: unknown): string {
      if (job.work === 'compare') return String(Math.sign(result as number));
      const terms = job.work === 'exact-divide' ? arithmetic.fractions?.terms(result as T) : undefined;
      return (terms ?? [result as T]).map((term: T) => print(term)).join('/');
    },
  };
}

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
  if (!library.arithmetic) throw new Error('This contender does no arithmetic.');
  return arithmeticTask(library.arithmetic, job, operands);
}
