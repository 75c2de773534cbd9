import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { type FieldProps, NO_AUTOCORRECT } from '../controls/fields.tsx';
import { decodeTextFile } from './decode-text-file.ts';

/** The field for a teacher's own questions, which can be typed or loaded from a file. */
export function CustomQuestions({ value, onChange }: Omit<FieldProps, 'label'>): JSX.Element {
  const [notice, setNotice] = useState<string>();
  const load = async (file: File | undefined): Promise<void> => {
    if (!file) return;
    const { text, message } = decodeTextFile(new Uint8Array(await file.arrayBuffer()));
    setNotice(message);
    if (text !== undefined) onChange(text);
  };
  return (
    <div class="field custom-questions">
      <label for="own">Questions, one a line</label>
      <textarea
        {...NO_AUTOCORRECT}
        id="own"
        rows={6}
        placeholder={'34 + 23\n255 to hex # A colour has this much red.'}
        value={value}
        onInput={(event) => {
          setNotice(undefined);
          onChange(event.currentTarget.value);
        }}
      />
      <input
        type="file"
        aria-label="Read the questions from a file"
        onChange={(event) => load(event.currentTarget.files?.[0])}
      />
      {notice && (
        <p class="notice" role="status">
          {notice}
        </p>
      )}
    </div>
  );
}
