// The page's root component: the header, and the view that the link selects.
import type { JSX } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { BoardView } from './board/board-view.tsx';
import { CalculateView } from './calculate/calculate-view.tsx';
import { CopyButton } from './controls/copy-button.tsx';
import { ConvertView } from './convert/convert-view.tsx';
import { VIEWS, type View, YES } from './link/settings.ts';
import { MAX_LINK_LENGTH, useLink } from './link/use-link.ts';
import { PracticeView } from './practice/practice-view.tsx';
import { WorksheetView } from './practice/worksheet-view.tsx';
import { RaceView } from './race/race-view.tsx';
import { TablesView } from './tables/tables-view.tsx';

const TITLES: Record<View, string> = {
  calculate: 'Calculate',
  convert: 'Convert',
  tables: 'Tables',
  practice: 'Practice',
  worksheet: 'Worksheet',
  race: 'Race',
};

export function App(): JSX.Element {
  const { view, settings, errors, update, sendToView, replaceExpression, replaced, linkTo } = useLink();
  const link = linkTo(view);
  const [isLinkBlocked, setLinkBlocked] = useState(false);

  useLayoutEffect(() => {
    document.title = `${TITLES[view]} · BXC`;
  }, [view]);

  const notice = errors.length > 0 && (
    <div class="notice" role="alert">
      <strong>Part of this link could not be read, and was left out.</strong> {errors.join(' ')}
    </div>
  );
  const viewSettings = settings[view];
  // Board mode shows only the worked steps, for a classroom screen or an iframe.
  if ('board' in viewSettings && viewSettings.board === YES) {
    return (
      <main>
        {notice}
        <BoardView key={view} settings={viewSettings} update={update} />
      </main>
    );
  }
  const board = linkTo(view, { board: YES });
  const workingProps = { update, sendToView, boardLink: board.isComplete ? board.address : undefined };

  return (
    <>
      <header class="site-header">
        <h1>
          <span class="logo" role="img" aria-label="BXC">
            <span>B</span>
            <span>×</span>
            <span>C</span>
          </span>
          <span class="tagline">Exact arithmetic in any base</span>
        </h1>
        <nav aria-label="Views">
          {VIEWS.map((name) => (
            <a key={name} href={linkTo(name).address} aria-current={name === view ? 'page' : undefined}>
              {TITLES[name]}
            </a>
          ))}
        </nav>
        {link.isComplete ? (
          <CopyButton text={new URL(link.address, location.href).href} disabled={isLinkBlocked}>
            Copy link
          </CopyButton>
        ) : (
          <p class="hint">Too long for a link (over {MAX_LINK_LENGTH.toLocaleString('en')} characters)</p>
        )}
      </header>
      <main>
        {notice}
        {view === 'calculate' && (
          <CalculateView
            settings={settings.calculate}
            replaceExpression={replaceExpression}
            replaced={replaced}
            {...workingProps}
          />
        )}
        {view === 'convert' && <ConvertView settings={settings.convert} {...workingProps} />}
        {view === 'tables' && <TablesView settings={settings.tables} update={update} />}
        {view === 'practice' && (
          <PracticeView settings={settings.practice} update={update} setLinkBlocked={setLinkBlocked} />
        )}
        {view === 'worksheet' && (
          <WorksheetView settings={settings.worksheet} update={update} setLinkBlocked={setLinkBlocked} />
        )}
        {view === 'race' && <RaceView settings={settings.race} update={update} />}
      </main>
    </>
  );
}
