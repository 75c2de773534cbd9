import type { JSX } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import { type Example, Examples } from '../controls/examples.tsx';
import { createBinder } from '../controls/fields.tsx';
import { CustomNumeral, pluralize } from '../controls/numeral.tsx';
import { displayLimit, MAX_RESULT_LENGTH, Result } from '../controls/result.tsx';
import { SourceField } from '../controls/source-field.tsx';
import {
  BASES,
  type ConvertSettings,
  NOTATION_KEYS,
  settingKey,
  type WorkingViewProps,
  YES,
} from '../link/settings.ts';
import { useJobSettings } from '../link/use-job-settings.ts';
import { Steps } from '../steps/steps.tsx';
import { useJob } from '../worker/use-job.ts';
import { Bits } from './bits.tsx';
import { isData } from './data-kinds.ts';
import { FormatFields } from './format-fields.tsx';
import { PlaceValuePicture } from './place-value-picture.tsx';
import { SystemDetails, SystemField } from './system-field.tsx';

const EXAMPLES: Example<'convert'>[] = [
  ['−30 in 8 bits', { numeral: '-30', to: '16', bits: '8' }],
  ['0.1 as a float', { numeral: '0.1', to: 'float32' }],
  ['Fixed point', { numeral: '-7.25', to: '2', bits: '8', fractionBits: '2' }],
  ['Seconds as a time', { numeral: '90061', to: 'time' }],
  ['A fraction in base 3', { numeral: '12.25', to: '3' }],
  ['Spreadsheet column', { numeral: 'XFD', from: 'spreadsheet' }],
  ['Balanced ternary', { numeral: '-47', to: 'balancedTernary' }],
  ['Base −2', { numeral: '-13', to: '-2' }],
  ['Counting in fruit', { numeral: '2026', to: 'alphabet', symbols: '🍎🍌🍒🍇🍋' }],
  ['A short UUID', { numeral: '123e4567-e89b-12d3-a456-426614174000', from: 'uuid', to: 'base58' }],
  ['Text as base64', { numeral: 'Hello, world', from: 'text', to: 'base64' }],
];

/** Returns the changes that exchange the source and target systems, together with their notation settings. */
function swapSystems(settings: ConvertSettings, numeral: string): Partial<ConvertSettings> {
  const changes: Partial<ConvertSettings> = {
    numeral,
    from: settings.to,
    to: settings.from === 'auto' ? '10' : settings.from,
    // These options may be invalid for the new target system.
    case: '',
    width: '',
    prefix: '',
    suffix: '',
  };
  for (const key of NOTATION_KEYS) {
    changes[key] = settings[settingKey('from', key)];
    changes[settingKey('from', key)] = settings[key];
  }
  return changes;
}

export function ConvertView({
  settings,
  update: updateSettings,
  sendToView,
  boardLink,
}: WorkingViewProps<'convert'>): JSX.Element {
  const update = (changes: Partial<ConvertSettings>): void => updateSettings({ ...changes, step: '' });
  const input = useJobSettings(settings);
  const { output, error, busy } = useJob('conversion', settings.numeral === '' ? undefined : input);
  const { named = [] } = useJob('systems', null).output;
  const { result, pictures, word, solution, decimal } = output;
  useLayoutEffect(() => {
    const isPlainNumeral =
      BASES.includes(settings.from) && settings.fromBits === '' && /^-?[\da-z.]+$/i.test(settings.numeral);
    if (decimal)
      sendToView(
        'calculate',
        isPlainNumeral ? { expression: settings.numeral, base: settings.from } : { expression: decimal },
      );
  }, [solution]);
  const isNumber = !isData(settings.from) && !isData(settings.to);
  const isFloat =
    /^(?:float:|exam:|u?q\d)/i.test(settings.to) ||
    named.some(({ name, kind }) => name === settings.to && kind === 'float');
  const length = pluralize(result?.characters ?? 0, 'character');
  const displayed = result && {
    ...result,
    length,
    content: <CustomNumeral text={result.text} limit={displayLimit(result.readable)} />,
    facts: result.text.length > MAX_RESULT_LENGTH ? [] : [length],
  };
  const viewProps = { settings, update };

  return (
    <div class="view-layout" data-busy={busy} data-hide-later-steps={settings.hide === YES && settings.step !== ''}>
      <Examples view="convert" examples={EXAMPLES} />
      <section class="card input-panel">
        <h2 class="visually-hidden">Convert</h2>
        <SourceField
          label={isData(settings.from) ? 'Data' : 'Numeral'}
          placeholder="Type or paste"
          multiline={settings.from === 'text'}
          errorPosition={result ? undefined : error?.position}
          {...createBinder(settings, update)('numeral')}
        />
        <div class="systems">
          <SystemField side="from" named={named} {...viewProps} />
          <button
            type="button"
            aria-label="Swap the systems"
            onClick={() => update(swapSystems(settings, result?.text ?? settings.numeral))}
          >
            <svg viewBox="0 0 20 20" aria-hidden="true">
              <path d="M3 6h14l-4-4M17 14H3l4 4" />
            </svg>
          </button>
          <SystemField side="to" named={named} {...viewProps} />
        </div>
        <SystemDetails side="from" {...viewProps} />
        <SystemDetails side="to" {...viewProps} />
        <Result
          displayed={displayed}
          error={error}
          busy={busy}
          source={settings.numeral}
          prompt="The conversion appears as you type."
          onUse={(numeral) => update({ numeral })}
        />
      </section>
      <div class="main-column stack">
        <Steps
          solution={solution}
          emptyMessage={isNumber ? 'The working appears here, as on paper.' : 'Text, bytes and UUIDs have no working.'}
          settings={settings}
          update={updateSettings}
          boardLink={boardLink}
        />
        {pictures !== undefined && pictures.length > 0 && (
          <section class="card place-values">
            <div class="card-header">
              <h2>Place values</h2>
            </div>
            <div class="pictures">
              {pictures.map((picture) => (
                <PlaceValuePicture key={picture.side} picture={picture} />
              ))}
            </div>
          </section>
        )}
      </div>
      <div class="secondary-panels">
        {isNumber && <Bits word={word ?? undefined} busy={busy} {...viewProps} />}
        {isNumber && (
          <section class="card input-panel options" aria-label="Options">
            <FormatFields isFloat={isFloat} {...viewProps} />
          </section>
        )}
      </div>
    </div>
  );
}
