// The worker thread that evaluates the prompt's lines.
import { parentPort, workerData } from 'node:worker_threads';
import type { Note } from '@bxc/convert';
import { Session } from '../calc/session.ts';
import { showWorking } from '../calc/working.ts';
import { failureIn } from '../errors/failure.ts';
import { enableThreads } from '../os/threads.ts';
import { entryFor, replay } from './journal.ts';
import type { Reply, SessionState } from './session-thread.ts';

const { settings, journal, threads }: SessionState = workerData;
enableThreads(threads);
/**
 * This thread cannot write to the terminal, so a warning goes back with the answer as a note. Its message is also its
 * code, because only one note is printed for each code.
 */
const warnings: Note[] = [];
const session = new Session(settings, {}, showWorking, (message) => warnings.push({ code: message, message }));

function answer(line: string): Reply {
  try {
    // The journal is replayed with the first line, when the user can see progress and press Ctrl-C.
    replay(journal.splice(0), session);
    const outcome = session.run(line);
    return {
      text: outcome.text,
      readable: outcome.readable,
      notes: [...(outcome.notes ?? []), ...warnings.splice(0)],
      settings,
      entry: entryFor(line, settings, outcome),
      variableNames: Object.keys(session.variables),
    };
  } catch (error) {
    const { message, place, suggestion, result } = failureIn(line, error);
    return { errorMessage: message, place, suggestion, result };
  }
}

parentPort?.on('message', (line: string) => parentPort?.postMessage(answer(line)));
