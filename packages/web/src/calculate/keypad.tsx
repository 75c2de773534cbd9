import type { JSX, RefObject } from 'preact';
import { Toolbar } from '../controls/toolbar.tsx';

const MAX_KEYS_PER_ROW = 9;

const OPERATORS = {
  '+': 'Plus',
  '−': 'Minus',
  '×': 'Times',
  '÷': 'Divided by',
  '^': 'To the power of',
  '(': 'Open bracket',
  ')': 'Close bracket',
  '.': 'Point',
};

const BIT_OPERATORS = { '&': 'And', '|': 'Or', '~': 'Not', '<<': 'Shift left', '>>': 'Shift right' };

interface KeypadProps {
  digits: readonly string[];
  hasBits: boolean;
  field: RefObject<HTMLTextAreaElement>;
}

/** On-screen keys that type at the field's caret. They do not focus the field, which would open a phone's keyboard. */
export function Keypad({ digits, hasBits, field }: KeypadProps): JSX.Element {
  const key = (caption: string, name: string | undefined, edit: (area: HTMLTextAreaElement) => void): JSX.Element => (
    <button
      key={caption}
      type="button"
      aria-label={name}
      onMouseDown={(event) => event.preventDefault()}
      onClick={() => {
        if (field.current) edit(field.current);
        field.current?.dispatchEvent(new Event('input'));
      }}
    >
      {caption}
    </button>
  );
  const symbolKey = (symbol: string, name?: string): JSX.Element =>
    key(symbol, name, (area) => area.setRangeText(symbol, area.selectionStart, area.selectionEnd, 'end'));

  const base = digits.length;
  const rows = Math.ceil(base / MAX_KEYS_PER_ROW);
  return (
    <div class="keypad" style={{ '--keys-per-row': Math.ceil(base / rows) }}>
      <Toolbar label={`Digits of base ${base}`} class="keys digits">
        {digits.map((digit) => symbolKey(digit))}
      </Toolbar>
      <Toolbar label="Signs" class="keys operators">
        {Object.entries(hasBits ? { ...BIT_OPERATORS, ...OPERATORS, '^': 'Exclusive or' } : OPERATORS).map(
          ([sign, name]) => symbolKey(sign, name),
        )}
        {key('Delete', undefined, deleteBackwards)}
        {key('Clear', undefined, (area) => area.setRangeText('', 0, area.value.length))}
      </Toolbar>
    </div>
  );
}

function deleteBackwards(area: HTMLTextAreaElement): void {
  const { selectionStart: start, selectionEnd: end, value } = area;
  const last = [...value.slice(Math.max(0, start - 2), start)].at(-1) ?? '';
  area.setRangeText('', start === end ? start - last.length : start, end, 'end');
}
