import { TEMPLATES } from './all.generated.ts';

/**
 * The English template of every sentence, title and label, in ICU MessageFormat and keyed by its code. The package also
 * has them as `bxc/teaching/messages.json`.
 *
 * @example
 * messages['result.plain']; // → The result is {result}.
 */
export const messages: Readonly<Record<string, string>> = TEMPLATES;
