import { useMemo } from 'preact/hooks';
import type { Settings } from './settings.ts';

/**
 * Returns the settings without those that only affect the display. The object keeps its identity while the others are
 * unchanged, so that moving between steps does not run the job again.
 */
export function useJobSettings<ViewSettings extends Settings['calculate' | 'convert']>(
  settings: ViewSettings,
): ViewSettings {
  const json = JSON.stringify({ ...settings, step: '', hide: '', board: '' });
  return useMemo((): ViewSettings => JSON.parse(json), [json]);
}
