// The words that every renderer writes around the workings, and the renderers' options.
import { type Translate, textOf, type Wording, wordingOf } from '../messages/message.ts';
import { message } from '../messages/render.generated.ts';
import { migrateWorking } from '../migration.ts';
import type { Explanation, Working } from '../paper/explanation.ts';
import { systemValues } from '../paper/system-values.ts';

/** The options of `renderText` and `renderLatex`. */
export interface RenderOptions {
  /** Translates the renderer's own words, such as "Answer:". The steps keep the words that `explain` gave them. */
  translate?: Translate | undefined;
}

/** Returns the wording of a renderer: the caller's `translate`, and the explanation's radix point. */
export function renderWording({ point }: Explanation, options: RenderOptions | undefined): Wording {
  return { translate: wordingOf(options).translate, point };
}

/** Adds the name of its system or base to a numeral or a calculation. */
function withSystem(text: string, base: number, system: string | undefined, wording: Wording): string {
  const values = systemValues({ name: system, base });
  return textOf(
    values.system === 'base'
      ? message('render.in-base', { text, base: values.base })
      : message('render.in-system', { text, system: values.system }),
    wording,
  );
}

/**
 * Returns a working's heading: its title, a number if there are several, and the base of a calculation that is not
 * decimal.
 */
export function headingOf({ workings }: Explanation, working: Working, index: number, wording: Wording): string {
  const { title, base, digits, isCalculation } = migrateWorking(working);
  const needsBase = isCalculation && (base !== 10 || digits !== undefined);
  const heading = needsBase ? withSystem(title, base, digits?.name, wording) : title;
  return workings.length > 1 ? `${textOf(message('render.part', { part: index + 1 }), wording)} ${heading}` : heading;
}

/** Returns the label of the last line, and the answer that follows it. */
export function answerOf(
  { answer, exact, base, to, system }: Explanation,
  wording: Wording,
): { label: string; text: string } {
  const numeral = exact ? answer : `≈ ${answer}`;
  const isDecimal = base === 10 && to === 10 && !system;
  return {
    label: textOf(message('render.answer'), wording),
    text: isDecimal ? numeral : withSystem(numeral, to, system, wording),
  };
}
