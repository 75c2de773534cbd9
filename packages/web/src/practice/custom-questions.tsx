import type { JSX } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { type FieldProps, NO_AUTOCORRECT } from '../controls/fields.tsx';
import type { View, ViewProps } from '../link/settings.ts';
import { decodeTextFile } from './decode-text-file.ts';

/** The example uses only 0 and 1, so that it is valid in every base. */
const EXAMPLE = '101 + 11\n1101 to hex # A colour has this much red.';

export interface QuestionViewProps<V extends View> extends ViewProps<V> {
  setLinkBlocked: (isBlocked: boolean) => void;
}

/** Disables Copy link while the teacher's list has an error, which a pupil would get in place of the questions. */
export function useLinkBlock(hasError: boolean, setLinkBlocked: (isBlocked: boolean) => void): void {
  useLayoutEffect(() => {
    setLinkBlocked(hasError);
    return () => setLinkBlocked(false);
  }, [hasError, setLinkBlocked]);
}

export const LINK_BLOCKED_NOTE = ' The link cannot be copied until this is corrected.';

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
      <label for="own">Questions, one per line</label>
      <textarea
        {...NO_AUTOCORRECT}
        id="own"
        rows={6}
        placeholder={EXAMPLE}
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
