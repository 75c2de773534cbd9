// The option fields of the Convert view: rounding, width, fixed point and punctuation.
import type { JSX } from 'preact';
import { Disclosure } from '../controls/disclosure.tsx';
import { CheckField, createBinder, Options, SelectField, TextField } from '../controls/fields.tsx';
import {
  type ConvertSettings,
  DEFAULTS,
  ROUNDINGS,
  type Side,
  settingKey,
  type ViewProps,
  YES,
} from '../link/settings.ts';
import { SIDE_NAMES } from './side-fields.tsx';

type ConvertKey = keyof ConvertSettings;

const PUNCTUATION = [
  ['group', 'Digits in a group', 'no groups'],
  ['groupSeparator', 'Between groups', 'a space'],
  ['separator', 'Between all digits', 'nothing'],
  ['point', 'Point', '.'],
  ['repeat', 'Around repeating digits', '()'],
] as const;

export function FormatFields({
  settings,
  update,
  roundingKey,
}: ViewProps<'convert'> & { roundingKey: 'rounding' | 'floatRounding' }): JSX.Element {
  const bind = createBinder(settings, update);
  const isInUse = (...keys: ConvertKey[]): boolean => keys.some((key) => settings[key] !== DEFAULTS.convert[key]);
  const punctuationKeys = (side: Side): ConvertKey[] => PUNCTUATION.map(([key]) => settingKey(side, key));
  const punctuation = (side: Side): JSX.Element[] =>
    PUNCTUATION.map(([key, label, placeholder]) => (
      <TextField
        key={key}
        label={label}
        placeholder={placeholder}
        numeric={key === 'group'}
        {...bind(settingKey(side, key))}
      />
    ));
  const keepsAccuracy = settings.places === 'source';

  return (
    <>
      <Disclosure
        summary="Round the answer"
        isInUse={isInUse('places', 'rounding', 'digits', 'minimumPlaces', 'scientific', 'floatRounding', 'fraction')}
      >
        {keepsAccuracy ? (
          <TextField label="Extra places" placeholder="0" numeric {...bind('extraPlaces')} />
        ) : (
          <TextField label="Places, at most" placeholder="exact" numeric {...bind('places')} />
        )}
        <TextField label="Places, at least" placeholder="no padding" numeric {...bind('minimumPlaces')} />
        <TextField label="Significant digits" placeholder="exact" numeric {...bind('digits')} />
        <SelectField label="Rounding" {...bind(roundingKey)}>
          <Options of={ROUNDINGS} />
        </SelectField>
        <CheckField
          label="Keep the accuracy of the source"
          value={keepsAccuracy ? YES : ''}
          onChange={(value) => update({ places: value === YES ? 'source' : '', extraPlaces: '' })}
        />
        <CheckField label="Scientific, such as 1.5e-7" {...bind('scientific')} />
        <CheckField label="Write as a fraction, such as 1/3" {...bind('fraction')} />
      </Disclosure>
      <Disclosure
        summary="Width, case and base marks"
        isInUse={isInUse('width', 'overflow', 'case', 'prefix', 'suffix')}
      >
        <TextField label="Width" placeholder="no padding" numeric {...bind('width')} />
        <SelectField label="If it is wider" {...bind('overflow')}>
          <Options of={{ grow: 'Let it grow', throw: 'Refuse it' }} />
        </SelectField>
        <SelectField label="Letters" {...bind('case')}>
          <Options of={{ '': 'As in the system', upper: 'UPPER CASE', lower: 'lower case' }} />
        </SelectField>
        <SelectField label="Suffix" {...bind('suffix')}>
          <Options of={{ '': 'None', subscript: 'FF₁₆', text: 'FF_base-16' }} />
        </SelectField>
        <CheckField label="Prefix, such as 0x or 36#" {...bind('prefix')} />
      </Disclosure>
      <Disclosure summary="Fixed point" isInUse={isInUse('fromFractionBits', 'fractionBits')}>
        {(['from', 'to'] as const).map((side) => (
          <TextField
            key={side}
            label={`${SIDE_NAMES[side]}: bits after the point`}
            placeholder={settings[settingKey(side, 'bits')] === '' ? 'needs a word size' : 'none'}
            numeric
            {...bind(settingKey(side, 'fractionBits'))}
          />
        ))}
      </Disclosure>
      <Disclosure summary="Groups and punctuation" isInUse={isInUse(...punctuationKeys('to'))}>
        {punctuation('to')}
      </Disclosure>
      <Disclosure summary="How the source is written" isInUse={isInUse(...punctuationKeys('from'))}>
        {punctuation('from')}
      </Disclosure>
    </>
  );
}
