// Implements :explain. It is separate from the session so that a single expression does not load the teaching code.
import type { EvaluateOptions } from '@bxc/calculator';
import { explain, renderText } from '@bxc/teaching';
import type { Outcome } from './session.ts';

export function showWorking(expression: string, options: EvaluateOptions): Outcome {
  const explanation = explain(expression, options);
  return { text: renderText(explanation), notes: explanation.notes.map((note) => ({ ...note, position: undefined })) };
}
