// The topic, base and level fields, which Practice and Worksheet share.
import type { Topic } from '@bxc/teaching';
import type { JSX } from 'preact';
import { baseOptions, createBinder, Options, SelectField } from '../controls/fields.tsx';
import { BASES } from '../link/settings.ts';

type TopicSettings = Record<'topic' | 'base' | 'level' | 'questions', string>;

interface TopicFieldsProps {
  topics: Topic[];
  settings: TopicSettings;
  update: (changes: Partial<TopicSettings>) => void;
}

export function TopicFields({ topics, settings, update }: TopicFieldsProps): JSX.Element {
  const findTopic = (name: string): Topic | undefined => topics.find((topic) => topic.name === name);
  const topic = findTopic(settings.topic);
  const bind = createBinder(settings, update);
  const choose = (name: string): void => {
    const next = findTopic(name);
    // A new list of the teacher's own starts in decimal. One that is already written keeps its base.
    const keepsBase = next ? next.bases.includes(Number(settings.base)) : settings.questions !== '';
    update({
      topic: name,
      base: keepsBase ? settings.base : `${next?.usualBase ?? 10}`,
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
          <Options of={baseOptions(topic?.bases.map(String) ?? BASES)} />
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
