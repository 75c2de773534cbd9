// The word size, sign and byte order of From and of To, each in the column under its system.
import type { JSX } from 'preact';
import { NO_AUTOCORRECT, Options } from '../controls/fields.tsx';
import { BYTE_ORDERS, type ConvertSettings, SIGNS, type Side, settingKey, type ViewProps } from '../link/settings.ts';
import type { Sides, SideTraits } from '../worker/convert-fields.ts';

export const SIDE_NAMES: Record<Side, string> = { from: 'From', to: 'To' };

/** A sign needs a word, so choosing one first gives the side this many bits. */
const DEFAULT_WORD_SIZE = '8';

/** Returns the changes that make one side an ordinary numeral again. */
export function withoutWord(side: Side): Partial<ConvertSettings> {
  return { [settingKey(side, 'bits')]: '', [settingKey(side, 'fractionBits')]: '', [settingKey(side, 'sign')]: 'twos' };
}

interface ColumnProps extends ViewProps<'convert'> {
  side: Side;
  description: SideTraits | undefined;
  disabled: boolean;
}

function Column({ side, description, disabled, settings, update }: ColumnProps): JSX.Element {
  const [bits, sign, byteOrder] = (['bits', 'sign', 'byteOrder'] as const).map((key) => settingKey(side, key));
  const { fixedSize, fixedSign } = description ?? {};
  const name = SIDE_NAMES[side];
  const chooseSign = (chosen: string): void =>
    update(chosen === '' ? withoutWord(side) : { [sign]: chosen, [bits]: settings[bits].trim() || DEFAULT_WORD_SIZE });
  return (
    <div>
      <input
        {...NO_AUTOCORRECT}
        type="text"
        inputMode="numeric"
        aria-label={`${name}: word size`}
        placeholder={disabled ? '' : 'any number of bits'}
        disabled={disabled || fixedSize !== undefined}
        value={disabled ? '' : (fixedSize ?? settings[bits])}
        onInput={(event) => update({ [bits]: event.currentTarget.value })}
      />
      <select
        aria-label={`${name}: sign`}
        disabled={disabled || fixedSign !== undefined}
        value={disabled || fixedSign || settings[bits].trim() === '' ? '' : settings[sign]}
        onChange={(event) => chooseSign(event.currentTarget.value)}
      >
        <Options of={{ '': disabled ? 'None' : (fixedSign ?? 'Minus sign'), ...SIGNS }} />
      </select>
      <select
        aria-label={`${name}: byte order`}
        disabled={disabled}
        value={disabled ? 'big' : settings[byteOrder]}
        onChange={(event) => update({ [byteOrder]: event.currentTarget.value })}
      >
        <Options of={BYTE_ORDERS} />
      </select>
    </div>
  );
}

/** A field that does not apply is disabled instead of hidden, so that nothing below it moves. */
export function SideFields({
  sides,
  ...props
}: ViewProps<'convert'> & { sides: Sides | undefined; disabled: boolean }): JSX.Element {
  return (
    <div class="sides">
      <Column side="from" description={sides?.from} {...props} />
      <div aria-hidden="true">
        <span>Word size</span>
        <span>Sign</span>
        <span>Byte order</span>
      </div>
      <Column side="to" description={sides?.to} {...props} />
    </div>
  );
}
