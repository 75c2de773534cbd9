// The list of all topics.

import { BXCError } from '@bxc/arithmetic';
import { describe } from '@bxc/arithmetic/errors';
import { type Translate, textOf, wordingOf } from '../../messages/message.ts';
import { message } from '../../messages/topics.generated.ts';
import { ASCII_TOPIC } from './ascii.ts';
import { BASE_TOPICS } from './bases.ts';
import { BYTE_TOPIC } from './bytes.ts';
import { CODE_TOPICS } from './codes.ts';
import { COLUMN_TOPICS } from './columns.ts';
import type { TopicDefinition } from './definition.ts';
import { EQUATION_TOPICS } from './equations.ts';
import { MACHINE_TOPICS } from './machine.ts';
import { NUMERAL_TOPICS } from './numerals.ts';
import { STORAGE_TOPIC } from './storage.ts';

/** A kind of exercise. */
export interface Topic {
  /** The name to pass to `exercise`, such as `'addition'`. */
  name: string;
  /** A heading to show to pupils. */
  title: string;
  /** The bases that it can be set in. */
  bases: number[];
  /** The base that it is set in if none is given. */
  usualBase: number;
  /** The levels, starting from 1, which is the easiest. */
  levels: number[];
  /** A title for each level, which says what makes it hard. */
  levelTitles: string[];
}

type TitleCode = Parameters<typeof message>[0];

const definitions = (): TopicDefinition[] => [
  ...COLUMN_TOPICS,
  ...BASE_TOPICS,
  ...NUMERAL_TOPICS,
  ...EQUATION_TOPICS,
  BYTE_TOPIC,
  ...MACHINE_TOPICS,
  ...CODE_TOPICS,
  ASCII_TOPIC,
  STORAGE_TOPIC,
];

/**
 * Returns every topic that `exercise` accepts, with its bases and levels.
 *
 * @param options `translate` is called for each title.
 * @throws {BXCError} `INVALID_ARGUMENT` if `translate` is not a function.
 * @example
 * const addition = topics().find((topic) => topic.name === 'addition');
 * addition.title; // → Column addition
 * addition.levels; // → [1,2,3]
 */
export function topics(options: { translate?: Translate } = {}): Topic[] {
  const wording = wordingOf(options ?? {});
  return definitions().map(({ name, bases, usualBase, levelCount }) => {
    const titleOf = (part: string): string => textOf(message(`topic.${name}.${part}` as TitleCode), wording);
    const levels = Array.from({ length: levelCount }, (_, index) => index + 1);
    return {
      name,
      title: titleOf('title'),
      bases: [...bases],
      usualBase,
      levels,
      levelTitles: levels.map((level) => titleOf(`level-${level}`)),
    };
  });
}

export function topicNamed(name: unknown): TopicDefinition {
  const found = definitions().find((topic) => topic.name === name);
  if (found) return found;
  throw new BXCError(
    'INVALID_ARGUMENT',
    `${describe(name)} is not a topic. Use one of: ${definitions()
      .map((topic) => topic.name)
      .join(', ')}.`,
  );
}
