import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { readLink, writeLink } from './format.ts';
import { BASES, DEFAULTS, type SendToView, type Settings, type View } from './settings.ts';

/** Some browsers refuse an address of a million characters. */
export const MAX_LINK_LENGTH = 500_000;

/** Safari throws if the address changes more than 100 times in 30 seconds. */
const REWRITE_INTERVAL_MS = 350;

/** What each view shows until a link or the user says otherwise. */
const INITIAL_SETTINGS: Settings = {
  calculate: { ...DEFAULTS.calculate, expression: '3424 + 1343', base: '5' },
  convert: { ...DEFAULTS.convert, numeral: '2026', to: '16' },
  tables: { base: '5' },
  practice: { ...DEFAULTS.practice, base: '5', level: '2' },
  worksheet: { ...DEFAULTS.worksheet, base: '5', level: '2' },
};

interface LinkState {
  view: View;
  settings: Settings;
  errors: string[];
  /** Until then the address stays as it came, so that a damaged one can be mended. */
  edited: boolean;
  /** Whether the view shows what the user typed or linked to since coming to it. Only then is its number carried. */
  isUserInput: boolean;
  /** The address of each view when the user last chose it. Going back to one is no new choice. */
  lastInputLinks: Partial<Record<View, string>>;
}

interface LinkStore extends LinkState {
  update: (changes: Partial<Settings[View]>) => void;
  sendToView: SendToView;
  /** `isWhole` is false where the settings are too long, and the address names the view alone. */
  linkTo: (view: View, changes?: Partial<Settings[View]>) => { address: string; isComplete: boolean };
}

/** The tables follow the calculator's base. */
function applyChanges(settings: Settings, view: View, changes: Partial<Settings[View]>): Settings {
  const tables =
    'base' in changes && changes.base && BASES.includes(changes.base) ? { base: changes.base } : settings.tables;
  return { ...settings, tables, [view]: { ...settings[view], ...changes } };
}

/** Only a link asks for the working alone, so a view does not remember it. */
function withoutBoardMode({ calculate, convert, ...others }: Settings): Settings {
  return { ...others, calculate: { ...calculate, board: '' }, convert: { ...convert, board: '' } };
}

function readAddress({ settings: last, lastInputLinks }: Pick<LinkState, 'settings' | 'lastInputLinks'>): LinkState {
  const settings = withoutBoardMode(last);
  const {
    view,
    errors,
    settings: given,
  } = readLink(location.hash || writeLink('calculate', INITIAL_SETTINGS.calculate));
  const isUnchanged = location.hash === linkForView(settings, view).address;
  const next = isUnchanged ? settings : applyChanges(settings, view, given);
  const { address } = linkForView(next, view);
  const isUserInput = !isUnchanged && location.hash !== '' && address !== lastInputLinks[view];
  return {
    view,
    errors,
    settings: next,
    edited: false,
    isUserInput,
    lastInputLinks: isUserInput ? { ...lastInputLinks, [view]: address } : lastInputLinks,
  };
}

function applyEdit({ view, settings, lastInputLinks }: LinkState, changes: Partial<Settings[View]>): LinkState {
  const next = applyChanges(settings, view, changes);
  return {
    view,
    settings: next,
    errors: [],
    edited: true,
    isUserInput: true,
    lastInputLinks: { ...lastInputLinks, [view]: linkForView(next, view).address },
  };
}

/** A number goes to Convert with the base that was wanted there, unless it is in that base already. */
function withSentNumber(settings: Settings, view: View, changes: Partial<Settings[View]>): Settings {
  const { to } = settings.convert;
  const keepsTarget = 'from' in changes && changes.from !== to && BASES.includes(to);
  return { ...settings, [view]: { ...DEFAULTS[view], ...changes, ...(keepsTarget && { to }) } };
}

function linkForView(settings: Settings, view: View): ReturnType<LinkStore['linkTo']> {
  const fits = (text: string): boolean => text.length <= MAX_LINK_LENGTH;
  const address = Object.values(settings[view]).every(fits) ? writeLink(view, settings[view]) : undefined;
  return address && fits(address) ? { address, isComplete: true } : { address: `#view=${view}`, isComplete: false };
}

/** The page's state, kept in step with the address. */
export function useLink(): LinkStore {
  const [state, setState] = useState(() => readAddress({ settings: INITIAL_SETTINGS, lastInputLinks: {} }));
  const lastRewrite = useRef(Number.NEGATIVE_INFINITY);

  useLayoutEffect(() => {
    const onChange = (): void => setState(readAddress);
    addEventListener('hashchange', onChange);
    return () => removeEventListener('hashchange', onChange);
  }, []);

  useLayoutEffect(() => {
    if (!state.edited) return undefined;
    const rewrite = (): void => {
      lastRewrite.current = performance.now();
      history.replaceState(null, '', linkForView(state.settings, state.view).address);
    };
    const timer = setTimeout(rewrite, lastRewrite.current + REWRITE_INTERVAL_MS - performance.now());
    return () => clearTimeout(timer);
  }, [state]);

  return {
    ...state,
    update: (changes) => setState((current) => applyEdit(current, changes)),
    sendToView: (to, changes) =>
      setState((current) =>
        current.isUserInput && current.view !== to
          ? { ...current, settings: withSentNumber(current.settings, to, changes) }
          : current,
      ),
    linkTo: (view, changes = {}) => linkForView(applyChanges(state.settings, view, changes), view),
  };
}
