import { useMemo } from 'preact/hooks';
import type { Settings } from './settings.ts';

/** The settings without those of display. It stays the same object, so moving through the steps works nothing anew. */
export function useJobSettings<Given extends Settings['calculate' | 'convert']>(settings: Given): Given {
  const fields = JSON.stringify({ ...settings, step: '', hide: '', board: '' });
  return useMemo((): Given => JSON.parse(fields), [fields]);
}
