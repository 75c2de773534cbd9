// Bundles an explanation with its text and LaTeX forms, so that the page needs no renderer.
import { type Explanation, renderLatex, renderText } from '@bxc/teaching';
import { methodTitle } from '@bxc/teaching/render';

export interface WorkedSolution {
  explanation: Explanation;
  text: string;
  latex: string;
  /** The other methods that apply, with their titles. */
  methods: Record<string, string>;
}

export function renderSolution(explanation: Explanation): WorkedSolution {
  const methods = Object.fromEntries((explanation.methods ?? []).map((method) => [method, methodTitle(method)]));
  return { explanation, text: renderText(explanation), latex: renderLatex(explanation), methods };
}
