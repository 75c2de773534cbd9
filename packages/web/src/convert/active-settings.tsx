// Lists the settings that affect the answer, as buttons that remove them.
import type { JSX } from 'preact';
import {
  type ConvertSettings,
  DEFAULTS,
  ROUNDINGS,
  SIGNS,
  type Side,
  settingKey,
  type ViewProps,
} from '../link/settings.ts';
import type { Sides } from '../worker/convert-fields.ts';
import { SIDE_NAMES, withoutWord } from './side-fields.tsx';

type ConvertKey = keyof ConvertSettings;

interface ActiveSetting {
  text: string;
  /** The changes that remove the setting. */
  removal: Partial<ConvertSettings>;
}

const count = (value: string, noun: string): string => `${value} ${noun}${value.trim() === '1' ? '' : 's'}`;

/** Returns one entry if the setting differs from its default, and otherwise none. Removing it resets `dependants` too. */
function ifSet(settings: ConvertSettings, key: ConvertKey, text: string, ...dependants: ConvertKey[]): ActiveSetting[] {
  if (settings[key] === DEFAULTS.convert[key]) return [];
  return [{ text, removal: Object.fromEntries([key, ...dependants].map((name) => [name, DEFAULTS.convert[name]])) }];
}

function sideSettings(settings: ConvertSettings, side: Side, sides: Sides | undefined): ActiveSetting[] {
  const key = settingKey.bind(undefined, side);
  const value = (name: Parameters<typeof key>[0]): string => settings[key(name)];
  const { fixedSize, fixedSign } = sides?.[side] ?? {};
  const sign = fixedSign ?? SIGNS[value('sign') as keyof typeof SIGNS];
  const word = [
    { text: `${count(value('bits'), 'bit')}, ${sign.toLowerCase()}`, removal: withoutWord(side) },
    ...ifSet(settings, key('fractionBits'), `${count(value('fractionBits'), 'bit')} after the point`),
  ];
  const groupSeparator = value('groupSeparator') && `, with “${value('groupSeparator')}” between`;
  return [
    ...(value('bits').trim() === '' || fixedSize !== undefined ? [] : word),
    ...ifSet(settings, key('byteOrder'), 'lowest byte first'),
    ...ifSet(settings, key('group'), `groups of ${value('group')}${groupSeparator}`, key('groupSeparator')),
    ...ifSet(settings, key('separator'), `“${value('separator')}” between digits`),
    ...ifSet(settings, key('point'), `“${value('point')}” as the point`),
    ...ifSet(settings, key('repeat'), `“${value('repeat')}” around repeating digits`),
  ].map(({ text, removal }) => ({ text: `${SIDE_NAMES[side]}: ${text}`, removal }));
}

function answerSettings(settings: ConvertSettings, roundingKey: 'rounding' | 'floatRounding'): ActiveSetting[] {
  const { places, extraPlaces, minimumPlaces, digits, width } = settings;
  const accuracy = `The accuracy of the source${extraPlaces && ` and ${count(extraPlaces, 'extra place')}`}`;
  const rounding = ROUNDINGS[settings[roundingKey] as keyof typeof ROUNDINGS];
  return [
    ...ifSet(settings, 'places', places === 'source' ? accuracy : `At most ${count(places, 'place')}`, 'extraPlaces'),
    ...ifSet(settings, 'minimumPlaces', `At least ${count(minimumPlaces, 'place')}`),
    ...ifSet(settings, 'digits', count(digits, 'significant digit')),
    ...ifSet(settings, roundingKey, `Rounding: ${rounding.toLowerCase()}`),
    ...ifSet(settings, 'scientific', 'Scientific'),
    ...ifSet(settings, 'fraction', 'As a fraction'),
    ...ifSet(settings, 'width', `Width ${width}${settings.overflow === 'throw' ? ', and no wider' : ''}`, 'overflow'),
    ...ifSet(settings, 'case', settings.case === 'upper' ? 'Upper case' : 'Lower case'),
    ...ifSet(settings, 'prefix', 'Base as a prefix'),
    ...ifSet(settings, 'suffix', 'Base as a suffix'),
  ];
}

/** The setting that the Rounding menu changes. Systems of a fixed size have their own, because its default differs. */
export function roundingKeyFor(sides: Sides | undefined): 'rounding' | 'floatRounding' {
  return sides?.to.fixedSize === undefined ? 'rounding' : 'floatRounding';
}

export function ActiveSettings({
  settings,
  update,
  sides,
}: ViewProps<'convert'> & { sides: Sides | undefined }): JSX.Element | null {
  const active = [
    ...sideSettings(settings, 'from', sides),
    ...sideSettings(settings, 'to', sides),
    ...answerSettings(settings, roundingKeyFor(sides)),
  ];
  if (active.length === 0) return null;
  return (
    <ul class="active-settings" aria-label="Settings in use">
      {active.map(({ text, removal }) => (
        <li key={Object.keys(removal)[0]}>
          <button type="button" aria-label={`Remove ${text}`} onClick={() => update(removal)}>
            {text} <span aria-hidden="true">×</span>
          </button>
        </li>
      ))}
    </ul>
  );
}
