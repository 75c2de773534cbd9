// Checks the option `method`, and reports a method that did not apply.
import { BXCError } from '@bxc/arithmetic';
import { describe, quote } from '@bxc/arithmetic/errors';
import type { Note } from '@bxc/convert';
import type { Method } from '../paper/explanation.ts';
import type { Lesson } from '../paper/lesson.ts';
import { METHODS } from '../paper/methods.ts';

export function checkMethod(method: unknown): Method | undefined {
  if (method === undefined || METHODS.includes(method as Method)) return method as Method | undefined;
  throw new BXCError('INVALID_ARGUMENT', `${describe(method)} is not a method. Use one of: ${METHODS.join(', ')}.`);
}

export function unusedMethodNotes({ method, workings, offered }: Lesson): Note[] {
  if (!method || workings.some((working) => working.method === method)) return [];
  const advice = offered.size > 0 ? ` Here you can ask for ${[...offered].join(' or ')}.` : '';
  return [
    {
      code: 'UNUSED_METHOD',
      message: `The method ${quote(method)} does not apply, so the usual one is shown.${advice}`,
    },
  ];
}
