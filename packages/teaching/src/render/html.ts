// Renders worked steps as HTML with no script and no inline style. Their style sheet is in style.ts.
import { textOf, type Wording } from '../messages/message.ts';
import { message } from '../messages/render.generated.ts';
import { checkExplanation, mustBe, optional, record } from '../paper/check.ts';
import type { Explanation, Working } from '../paper/explanation.ts';
import { escapeHtml } from './escape-html.ts';
import { gridHtml } from './grid-html.ts';
import { answerOf, headingOf, type RenderOptions, renderWording } from './headings.ts';

/** The options of `renderHtml`. */
export interface RenderHtmlOptions extends RenderOptions {
  /**
   * The last step to show, which is highlighted. It counts from 0 through the steps of all the workings, so it is an
   * index into `workings.flatMap(({ steps }) => steps)`. The default is the finished working, with no highlight.
   */
  step?: number | undefined;
}

/** Draws a working's grids and sentences. `step` is an index into its own steps, or undefined for all of them. */
function workingHtml({ method, grids, steps }: Working, step: number | undefined, wording: Wording): string {
  const description = textOf(message('render.grid-description'), wording);
  const highlighted = new Set(step === undefined ? [] : steps[step].cells);
  const tables = grids.map((grid) => gridHtml(grid, { method, description, step, highlighted, point: wording.point }));
  const sentences = steps
    .slice(0, (step ?? steps.length) + 1)
    .map(
      ({ text }, index) =>
        `<li${index === step ? ' class="bxc-current" aria-current="step"' : ''}>${escapeHtml(text)}</li>`,
    );
  const paper = tables.length > 0 ? `<div class="bxc-paper">${tables.join('')}</div>` : '';
  return `<div class="bxc-working">${paper}<ol class="bxc-steps">${sentences.join('')}</ol></div>`;
}

/**
 * Returns worked steps as a fragment of HTML, for `bxc/teaching.css` to style. It has no script, and all its text is
 * escaped. With `step`, it holds nothing that a later step writes, and the answer comes only with the last step.
 *
 * @param explanation The result of `explain` or `explainOperation`, or an exercise's `explanation`.
 * @throws {BXCError} `INVALID_ARGUMENT` if the explanation is malformed, an option is invalid, or there is no such step.
 * @example
 * const sum = explain('34 + 23', { base: 5 });
 * renderHtml(sum, { step: 0 }).includes('bxc-carry'); // → false
 * renderHtml(sum, { step: 1 }).includes('bxc-carry'); // → true
 * renderHtml(sum, { step: 99 }); // → throws INVALID_ARGUMENT
 */
export function renderHtml(explanation: Explanation, options: RenderHtmlOptions = {}): string {
  checkExplanation(explanation, 'explanation');
  const lastStep = explanation.workings.reduce((count, { steps }) => count + steps.length, 0) - 1;
  const isStep = (step: unknown): boolean => Number.isInteger(step) && Number(step) >= 0 && Number(step) <= lastStep;
  const checkStep = optional(mustBe(`a whole number from 0 to ${lastStep}`, isStep));
  record({ step: checkStep }, 'an object, such as { step: 1 }')(options, 'options');
  const wording = renderWording(explanation, options);
  const { step = Infinity } = options;

  const parts: string[] = [];
  let stepsBefore = 0;
  for (const [index, working] of explanation.workings.entries()) {
    if (step < stepsBefore) break;
    const ownStep = step - stepsBefore;
    parts.push(
      `<h3 class="bxc-heading">${escapeHtml(headingOf(explanation, working, index, wording))}</h3>`,
      workingHtml(working, ownStep < working.steps.length ? ownStep : undefined, wording),
    );
    stepsBefore += working.steps.length;
  }
  if (step >= lastStep) {
    const { label, text } = answerOf(explanation, wording);
    parts.push(`<p class="bxc-answer"><strong>${escapeHtml(label)}</strong> ${escapeHtml(text)}</p>`);
  }
  return `<div class="bxc-explanation">\n${parts.join('\n')}\n</div>`;
}
