import type { FormatOptions } from '@bxc/convert';
import { type Explanation, explain, type Method, renderLatex, renderText } from '@bxc/teaching';
import { definedOptions } from '../convert/format-flags.ts';
import { failureIn } from '../errors/failure.ts';
import { type NoteFlags, Notes } from '../output/notes.ts';
import { withOutput } from '../output/output.ts';
import { showProgress } from '../progress/progress.ts';
import { type LoadFlags, loadVariables } from './load.ts';
import { checkSettings, optionsOf } from './settings.ts';

const RENDERERS = {
  text: renderText,
  latex: renderLatex,
  json: (explanation: Explanation): string => JSON.stringify(explanation),
};

interface ExplainFlags extends LoadFlags, NoteFlags {
  readonly format: keyof typeof RENDERERS;
  readonly output?: string;
  readonly method?: Method;
  readonly from?: string;
  readonly fromBits?: number;
  readonly fromFractionBits?: number;
  readonly fromSign?: FormatOptions['sign'];
}

export async function runExplain(words: readonly string[], flags: ExplainFlags): Promise<void> {
  checkSettings({ ...flags, from: undefined });
  const notes = new Notes(flags);
  const source = definedOptions({
    system: flags.from,
    bits: flags.fromBits,
    fractionBits: flags.fromFractionBits,
    sign: flags.fromSign,
  });
  const options = { ...optionsOf(flags), method: flags.method, source, variables: await loadVariables(flags, notes) };
  const expression = words.join(' ');
  return withOutput(flags, (write) => {
    showProgress();
    try {
      const explanation = explain(expression, options);
      notes.addAll(explanation.notes, { text: expression });
      write(`${RENDERERS[flags.format](explanation).trimEnd()}\n`);
    } catch (error) {
      throw failureIn(expression, error);
    }
  });
}
