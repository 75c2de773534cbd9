// The row of example links at the top of a view.
import type { JSX } from 'preact';
import { writeLink } from '../link/format.ts';
import type { Settings, View } from '../link/settings.ts';

export type Example<V extends View> = [title: string, settings: Partial<Settings[V]>];

export function Examples<V extends View>({ view, examples }: { view: V; examples: Example<V>[] }): JSX.Element {
  return (
    <section class="examples">
      <h2>Try</h2>
      <ul>
        {examples.map(([title, settings]) => (
          <li key={title}>
            <a href={writeLink(view, settings)} onClick={() => scrollTo(0, 0)}>
              {title}
            </a>
          </li>
        ))}
      </ul>
    </section>
  );
}
