import type { Topic } from '@bxc/teaching';
import type { JSX } from 'preact';
import { binder, namedBases, Options, SelectField } from '../controls/fields.tsx';
import { BASES } from '../link/settings.ts';

type Fields = Record<'topic' | 'base' | 'level', string>;

interface Props {
  topics: Topic[];
  settings: Fields;
  update: (changes: Partial<Fields>) => void;
}

export const newSeed = (): string => `${1 + Math.floor(Math.random() * 999_999)}`;

export function TopicFields({ topics, settings, update }: Props): JSX.Element {
  const named = (name: string): Topic | undefined => topics.find((topic) => topic.name === name);
  const topic = named(settings.topic);
  const bind = binder(settings, update);
  const choose = (name: string): void => {
    const next = named(name);
    const keepsBase = !next || next.bases.includes(Number(settings.base));
    update({
      topic: name,
      base: keepsBase ? settings.base : `${next.usualBase}`,
      level: next?.levels.includes(Number(settings.level)) ? settings.level : '1',
    });
  };
  return (
    <>
      <SelectField label="Topic" value={settings.topic} onChange={choose}>
        <Options of={Object.fromEntries(topics.map(({ name, title }) => [name, title]))} />
        <option value="own">My own questions</option>
      </SelectField>
      <div class="fields">
        <SelectField label="Base" {...bind('base')} value={settings.base || `${topic?.usualBase ?? 10}`}>
          <Options of={namedBases(topic?.bases.map(String) ?? BASES)} />
        </SelectField>
        {topic && (
          <SelectField label="Level" {...bind('level')}>
            <Options
              of={Object.fromEntries(topic.levelTitles.map((title, index) => [index + 1, `${index + 1} · ${title}`]))}
            />
          </SelectField>
        )}
      </div>
    </>
  );
}
