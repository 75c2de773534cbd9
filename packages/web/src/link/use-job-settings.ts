import { useMemo } from 'preact/hooks';
import type { Settings } from './settings.ts';

/**
 * Returns the settings without those that only affect the display. The object keeps its identity while the others are
 * unchanged, so that moving between steps does not run the job again.
 */
export function useJobSettings<Given extends Settings['calculate' | 'convert']>(settings: Given): Given {
  const fields = JSON.stringify({ ...settings, step: '', hide: '', board: '' });
  return useMemo((): Given => JSON.parse(fields), [fields]);
}
