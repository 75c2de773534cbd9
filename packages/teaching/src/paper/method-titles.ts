import { textOf } from '../messages/message.ts';
import { message } from '../messages/method-titles.generated.ts';
import type { Method } from './explanation.ts';

/** Returns a method's name in English, for a menu. */
export function methodTitle(method: Method): string {
  return textOf(message(`method.${method}`), {});
}
