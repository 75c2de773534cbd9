import type { JSX } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import { type Example, Examples } from '../controls/examples.tsx';
import { createBinder } from '../controls/fields.tsx';
import { CustomNumeral, pluralize } from '../controls/numeral.tsx';
import { displayLimit, MAX_RESULT_LENGTH, Result } from '../controls/result.tsx';
import { SourceField } from '../controls/source-field.tsx';
import type { ConvertSettings, WorkingViewProps } from '../link/settings.ts';
import { useJobSettings } from '../link/use-job-settings.ts';
import { Steps } from '../steps/steps.tsx';
import { useJob } from '../worker/use-job.ts';
import { useLastDefined } from '../worker/use-last-defined.ts';
import { ActiveSettings, roundingKeyFor } from './active-settings.tsx';
import { Bits } from './bits.tsx';
import { dataKind, isData } from './data-kinds.ts';
import { FormatFields } from './format-fields.tsx';
import { PlaceValuePicture } from './place-value-picture.tsx';
import { SideFields } from './side-fields.tsx';
import { SwapButton } from './swap-button.tsx';
import { SystemDetails, SystemField } from './system-field.tsx';

const EXAMPLES: Example<'convert'>[] = [
  ['−30 in 8 bits', { numeral: '-30', to: '16', bits: '8' }],
  ['A signed byte', { numeral: '10111001', from: '2', fromBits: '8' }],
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

export function ConvertView({
  settings,
  update: updateSettings,
  sendToView,
  boardLink,
}: WorkingViewProps<'convert'>): JSX.Element {
  const update = (changes: Partial<ConvertSettings>): void => updateSettings({ ...changes, step: '' });
  const input = useJobSettings(settings);
  const { output, error, busy } = useJob('conversion', input);
  const { named = [] } = useJob('systems', null).output;
  const { result, pictures, word, solution, forCalculate } = output;
  // The last description stays in use while a slow job starts, so that the fields do not flicker.
  const sides = useLastDefined(output.sides);
  useLayoutEffect(() => {
    if (forCalculate) sendToView('calculate', forCalculate);
  }, [forCalculate]);
  const isNumber = !isData(settings.from) && !isData(settings.to);
  const length = pluralize(result?.characters ?? 0, 'character');
  const displayed = result && {
    ...result,
    length,
    content: <CustomNumeral text={result.text} limit={displayLimit(result.readable)} />,
    facts: result.text.length > MAX_RESULT_LENGTH ? [] : [length],
  };
  const viewProps = { settings, update };

  return (
    <div class="view-layout" data-busy={busy}>
      <Examples view="convert" examples={EXAMPLES} />
      <section class="card input-panel">
        <h2 class="visually-hidden">Convert</h2>
        <SourceField
          label={isData(settings.from) ? 'Data' : 'Numeral'}
          placeholder="Type or paste"
          multiline={dataKind(settings.from) === 'text'}
          errorPosition={result ? undefined : error?.position}
          {...createBinder(settings, update)('numeral')}
        />
        <div class="systems">
          <SystemField side="from" named={named} {...viewProps} />
          <SwapButton
            readsPrefix={sides?.from.kind === 'auto'}
            answer={result?.text}
            busy={busy}
            settings={input}
            update={update}
          />
          <SystemField side="to" named={named} {...viewProps} />
        </div>
        <SideFields sides={sides} disabled={!isNumber} {...viewProps} />
        <SystemDetails side="from" {...viewProps} />
        <SystemDetails side="to" {...viewProps} />
        <Result
          displayed={displayed}
          error={error}
          busy={busy && settings.numeral !== ''}
          source={settings.numeral}
          prompt="The conversion appears as you type."
          onUse={(numeral) => update({ numeral })}
        />
        {isNumber && <ActiveSettings sides={sides} {...viewProps} />}
        {isNumber && (
          <Bits word={word ?? undefined} busy={busy} isDecimalSource={sides?.from.standardBase === 10} {...viewProps} />
        )}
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
        {isNumber && (
          <section class="card input-panel options" aria-label="Options">
            <FormatFields roundingKey={roundingKeyFor(sides)} {...viewProps} />
          </section>
        )}
      </div>
    </div>
  );
}
