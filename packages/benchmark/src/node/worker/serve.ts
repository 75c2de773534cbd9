// Answers the runner's requests in a contender's process.
import { createWriteStream, readFileSync } from 'node:fs';
import { createInterface } from 'node:readline';
import type { Library } from '../../contenders/library.ts';
import { type Method, measureTasks } from '../../measure.ts';
import { failure } from '../../outcome.ts';
import type { Task } from '../../task.ts';
import { digestOf, REPLY_DESCRIPTOR, type Reply, type Request } from '../protocol.ts';
import { time } from './timing.ts';
import { ModuleError } from './user-module.ts';

type AnyRequest = Request<unknown, unknown>;

/** Each line is decoded by itself, which makes it a flat string and not a slice of the file. */
export function readOperands({ operandFile, operandsPerSet }: AnyRequest): string[][] {
  const bytes = readFileSync(operandFile);
  const sets: string[][] = [];
  for (let start = 0, count = 0; start < bytes.length; count++) {
    const end = bytes.indexOf('\n', start);
    if (count % operandsPerSet === 0) sets.push([]);
    sets[sets.length - 1].push(bytes.toString('utf8', start, end));
    start = end + 1;
  }
  return sets;
}

export function isRightFor({ digests, ignoreCase }: AnyRequest): Method['isRight'] {
  return (text: string, index: number) => digestOf(text, ignoreCase) === digests[index];
}

export function serve(
  library: Library & { readonly name?: string },
  request: Request<unknown>,
  createTask: (operands: string[]) => Task,
): Reply {
  const { mode, seconds, warm } = request;
  if (mode === 'name') return { status: 'answered', text: library.name ?? '' };
  const tasks = readOperands(request).map(createTask);
  if (mode === 'answer') return { status: 'answered', text: tasks[0].show(tasks[0].run()) };
  return measureTasks(library, tasks, {
    mode,
    isRight: isRightFor(request),
    time: (checked: readonly Task[], checkSeconds: number) => time(checked, checkSeconds, seconds, warm),
  });
}

/** Serves requests until the input ends. The contender is loaded at the first, so that a failure to load is its reply. */
export async function answerRequests<L, R>(
  load: () => Promise<L>,
  replyTo: (library: L, request: R) => unknown,
): Promise<void> {
  const replies = createWriteStream('', { fd: REPLY_DESCRIPTOR }).on('error', () => process.exit(1));
  const send = (reply: unknown): boolean => replies.write(`${JSON.stringify(reply)}\n`);
  const sendFailure = (error: unknown): boolean => send(failure(error instanceof ModuleError ? error.message : error));
  // A user's module may also throw from a timer or a promise.
  process.on('uncaughtException', sendFailure);
  let loading: Promise<L> | undefined;
  for await (const line of createInterface({ input: process.stdin })) {
    loading ??= load();
    await loading.then((library: L) => replyTo(library, JSON.parse(line))).then(send, sendFailure);
  }
  // A timer that the contender left running must not keep the process alive.
  process.exit();
}
