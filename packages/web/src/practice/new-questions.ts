import { writeLink } from '../link/format.ts';
import type { Settings } from '../link/settings.ts';

/** Opens the view with a new seed, in a new history entry, so that Back returns to the earlier questions. */
export function openNewQuestions<V extends 'practice' | 'worksheet'>(view: V, settings: Settings[V]): void {
  // The address is rewritten after a delay, so it may not have the latest settings yet.
  history.replaceState(null, '', writeLink(view, settings));
  location.hash = writeLink(view, { ...settings, seed: `${1 + Math.floor(Math.random() * 999_999)}` });
}
