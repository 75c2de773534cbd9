import { DIGIT_SYMBOLS } from '@bxc/arithmetic/text';
import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import { Disclosure } from '../controls/disclosure.tsx';
import { type Example, Examples } from '../controls/examples.tsx';
import { binder, CheckField, Options, SelectField, TextField } from '../controls/fields.tsx';
import { counted, Numeral, OwnSymbols } from '../controls/numeral.tsx';
import { LONGEST_RESULT, limitFor, Result, type Shown } from '../controls/result.tsx';
import { SourceField } from '../controls/source-field.tsx';
import { useNarrow } from '../controls/use-narrow.ts';
import { ROUNDINGS, type WorkingViewProps, YES } from '../link/settings.ts';
import { useQuestion } from '../link/use-question.ts';
import { Steps } from '../steps/steps.tsx';
import type { Answer } from '../worker/calculation.ts';
import { useJob } from '../worker/use-job.ts';
import { BaseField } from './base-field.tsx';
import { Keypad } from './keypad.tsx';
import { OtherBases } from './other-bases.tsx';
import { Reference } from './reference.tsx';
import { WordCard } from './word-card.tsx';

const EXAMPLES: Example<'calculate'>[] = [
  ['Multiplying in base 5', { expression: '1432 × 34', base: '5' }],
  ['Borrowing in binary', { expression: '110001 − 1011', base: '2' }],
  ['A seventh in base 12', { expression: '1 ÷ 7', base: '12' }],
  ['A byte overflows', { expression: '100 + 100', bits: '8', signed: 'yes' }],
  ['One tenth in binary', { expression: '0.1', to: '2' }],
  ['Hex to decimal', { expression: 'C0FFEE', base: '16', to: '10' }],
  ['π in base 12', { expression: 'pi()', to: '12' }],
  ['A logarithm in hex', { expression: 'ln(2)', to: '16' }],
  ['A million digits', { expression: '2^3321928' }],
];

function show({ text, readable, base, system, exact, notes }: Answer): Shown {
  const limit = limitFor(readable);
  if (system !== undefined) {
    const content = <OwnSymbols text={text} limit={limit} />;
    return { text, readable, exact, notes, content, facts: [system], length: counted(text.length, 'character') };
  }
  const [mantissa] = text.split(base === 10 ? 'e' : '@');
  const [lead, period] = mantissa.split(/[()]/);
  const places = lead.split('.')[1]?.length ?? 0;
  const marks = [...'-./()'].filter((mark) => mantissa.includes(mark)).length;
  const facts = [`base ${base}`];
  if (period) facts.push(period.length === 1 ? '1 digit repeats' : `${counted(period.length, 'digit')} repeat`);
  if (text.includes('/')) facts.push('a fraction, as its period is very long');
  if (!exact) facts.push(counted(places, 'place'));
  const content = <Numeral text={text} limit={limit} />;
  return { text, readable, exact, notes, content, facts, length: counted(mantissa.length - marks, 'digit') };
}

export function CalculateView({ settings, update, carry, boardLink }: WorkingViewProps<'calculate'>): JSX.Element {
  const { expression, base, places, digits: significant, scientific, rounding, bits } = settings;
  const { output, fault, busy } = useJob('calculate', useQuestion(settings));
  const { answer, worked, others, flags, named = [], functions = [] } = output;
  const shown = useMemo(() => answer && show(answer), [answer]);
  const digits = named.find(({ name }) => name === base)?.inputDigits ?? [
    ...DIGIT_SYMBOLS.slice(0, Number(base) || 10),
  ];
  const field = useRef<HTMLTextAreaElement>(null);
  const bind = binder(settings, (changes) => update({ ...changes, step: '' }));
  const isNarrow = useNarrow();
  const keypad = <Keypad digits={digits} hasBits={bits !== ''} field={field} />;

  useLayoutEffect(() => {
    if (!answer || answer.system !== undefined || answer.text.length > LONGEST_RESULT) return;
    carry('convert', { numeral: answer.text, from: `${answer.base}`, to: answer.base === 10 ? '2' : '10' });
  }, [answer]);

  return (
    <div class="desk" data-busy={busy} data-hiding={settings.hide === YES && settings.step !== ''}>
      <Examples view="calculate" examples={EXAMPLES} />
      <section class="card entry">
        <h2 class="unseen">Calculate</h2>
        <SourceField
          label="Expression"
          placeholder="Type a sum"
          faultAt={answer ? undefined : fault?.position}
          fieldRef={field}
          {...bind('expression')}
        />
        <div class="fields">
          <BaseField label="Input base" named={named.filter(({ inputDigits }) => inputDigits)} {...bind('base')} />
          <BaseField label="Output base" named={named} blank="The same" {...bind('to')} />
        </div>
        <Result
          shown={shown}
          fault={fault}
          busy={busy}
          source={expression}
          prompt="The answer appears as you type."
          onUse={bind('expression').onChange}
        />
        {isNarrow ? (
          <Disclosure summary="Keypad" inUse={false}>
            {keypad}
          </Disclosure>
        ) : (
          keypad
        )}
      </section>
      <div class="sheet stack">
        {answer && flags && bits !== '' && <WordCard flags={flags} settings={settings} update={update} />}
        <Steps
          worked={worked}
          absence={answer && fault ? fault.message : busy ? 'Working…' : 'The working appears here, as on paper.'}
          settings={settings}
          update={update}
          boardLink={boardLink}
        />
      </div>
      <div class="extras">
        <section class="card entry options" aria-label="Options">
          <Disclosure summary="Work in a word of bits" inUse={bits !== ''}>
            <TextField label="Word size" placeholder="8, 16, 32, 64" numeric {...bind('bits')} />
            <CheckField label="Signed" {...bind('signed')} />
          </Disclosure>
          <Disclosure
            summary="Round the answer"
            inUse={places + significant + scientific !== '' || rounding !== 'halfExpand'}
          >
            <TextField label="Places" placeholder="exact" numeric {...bind('places')} />
            <TextField label="Significant digits" placeholder="exact" numeric {...bind('digits')} />
            <SelectField label="Rounding" {...bind('rounding')}>
              <Options of={ROUNDINGS} />
            </SelectField>
            <CheckField label="Scientific, such as 1.5e-7" {...bind('scientific')} />
          </Disclosure>
          <Disclosure summary="What can I type?" inUse={false}>
            <Reference functions={functions} />
          </Disclosure>
        </section>
        {answer && <OtherBases others={others} busy={busy} />}
      </div>
    </div>
  );
}
