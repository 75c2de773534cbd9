import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { download } from '../controls/download.ts';
import { CheckField, createBinder, Options, SelectField, TextField } from '../controls/fields.tsx';
import { Scroller } from '../controls/scroller.tsx';
import { writeLink } from '../link/format.ts';
import { ANSWER_KEYS, YES } from '../link/settings.ts';
import type { PrintableWorksheet } from '../worker/teaching.ts';
import { useJob } from '../worker/use-job.ts';
import { CustomQuestions, LINK_BLOCKED_NOTE, type QuestionViewProps, useLinkBlock } from './custom-questions.tsx';
import { openNewQuestions } from './new-questions.ts';
import { TopicFields } from './topic-fields.tsx';

const DOWNLOAD_FORMATS = [
  ['html', 'HTML', 'html'],
  ['latex', 'LaTeX', 'tex'],
  ['text', 'Text', 'txt'],
] as const;

/**
 * Shows the library's HTML, in which the teacher's text is already escaped. A shadow root isolates its styles from the
 * page's.
 */
function Preview({ body, style }: PrintableWorksheet): JSX.Element {
  const host = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const root = host.current?.shadowRoot ?? host.current?.attachShadow({ mode: 'open' });
    if (!root) return;
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(style);
    root.adoptedStyleSheets = [sheet];
    root.innerHTML = body;
  }, [body, style]);
  return <div ref={host} />;
}

export function WorksheetView({ settings, update, setLinkBlocked }: QuestionViewProps<'worksheet'>): JSX.Element {
  const { output, error, busy } = useJob('printableWorksheet', settings);
  const hasBadLine = settings.topic === 'own' && error !== undefined;
  useLinkBlock(hasBadLine, setLinkBlocked);
  const { topics = [], printable } = output;
  const bind = createBinder(settings, update);
  const { topic, base, level, seed, count, questions } = settings;
  return (
    <div class="view-layout worksheet-view" data-busy={busy}>
      <section class="card input-panel">
        <h2>Worksheet</h2>
        <TopicFields topics={topics} settings={settings} update={update} />
        {settings.topic === 'own' ? (
          <CustomQuestions {...bind('questions')} />
        ) : (
          <div class="fields">
            <TextField label="Questions" numeric {...bind('count')} />
            <button type="button" onClick={() => openNewQuestions('worksheet', settings)}>
              New questions
            </button>
          </div>
        )}
        <div class="fields">
          <TextField label="Title" placeholder="the topic's" {...bind('title')} />
          <SelectField label="Key" {...bind('answers')}>
            <Options of={ANSWER_KEYS} />
          </SelectField>
        </div>
        <CheckField
          label="Grids for the working"
          value={settings.grids === 'no' ? '' : YES}
          onChange={(ticked) => update({ grids: ticked ? '' : 'no' })}
        />
        {printable && (
          <div class="actions">
            <button type="button" class="primary" onClick={() => print()}>
              Print
            </button>
            {DOWNLOAD_FORMATS.map(([format, name, extension]) => (
              <button
                key={format}
                type="button"
                aria-label={`Save as ${name}`}
                onClick={() => download(`worksheet.${extension}`, printable.files[format])}
              >
                {name}
              </button>
            ))}
            <a href={writeLink('practice', { topic, base, level, seed, count, questions })}>As practice</a>
          </div>
        )}
      </section>
      <div class="main-column stack">
        {error && (
          <p class="notice" role="alert">
            {error.message}
            {hasBadLine && LINK_BLOCKED_NOTE}
          </p>
        )}
        {printable?.notes.map((note) => (
          <p key={note} class="notice" role="status">
            {note}
          </p>
        ))}
        {printable && (
          <Scroller class="card preview" label="The worksheet">
            <Preview {...printable} />
          </Scroller>
        )}
      </div>
    </div>
  );
}
