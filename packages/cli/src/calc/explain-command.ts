import { type Explanation, explain, renderLatex, renderText } from '@bxc/calculator';
import { failureIn } from '../errors/failure.ts';
import type { NoteFlags } from '../output/notes.ts';
import { withOutput } from '../output/output.ts';
import { showProgress } from '../progress/progress.ts';
import type { Settings } from './session.ts';

const RENDERERS = {
  text: renderText,
  latex: renderLatex,
  json: (explanation: Explanation): string => JSON.stringify(explanation),
};

interface ExplainFlags extends Settings, NoteFlags {
  readonly format: keyof typeof RENDERERS;
  readonly output?: string;
}

export function runExplain(words: readonly string[], flags: ExplainFlags): Promise<void> {
  const { format, base, to, places, rounding } = flags;
  const expression = words.join(' ');
  return withOutput(flags, (write) => {
    showProgress();
    try {
      write(`${RENDERERS[format](explain(expression, { base, to, places, rounding })).trimEnd()}\n`);
    } catch (error) {
      throw failureIn(expression, error);
    }
  });
}
