import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { readLink, writeLink } from './format.ts';
import { BASES, type Carry, DEFAULTS, type Settings, type View } from './settings.ts';

/** Some browsers refuse an address of a million characters. */
export const LONGEST_LINK = 500_000;

/** Safari throws if the address changes more than 100 times in 30 seconds. */
const REWRITE_INTERVAL_MS = 350;

/** What each view shows until a link or the user says otherwise. */
const OPENING: Settings = {
  calculate: { ...DEFAULTS.calculate, expression: '3424 + 1343', base: '5' },
  convert: { ...DEFAULTS.convert, numeral: '2026', to: '16' },
  tables: { base: '5' },
  practice: { ...DEFAULTS.practice, base: '5', level: '2' },
  worksheet: { ...DEFAULTS.worksheet, base: '5', level: '2' },
};

interface State {
  view: View;
  settings: Settings;
  faults: string[];
  /** Until then the address stays as it came, so that a damaged one can be mended. */
  edited: boolean;
  /** Whether the view shows what the user typed or linked to since coming to it. Only then is its number carried. */
  isChosen: boolean;
  /** The address of each view when the user last chose it. Going back to one is no new choice. */
  chosen: Partial<Record<View, string>>;
}

interface Linked extends State {
  update: (changes: Partial<Settings[View]>) => void;
  carry: Carry;
  /** `isWhole` is false where the settings are too long, and the address names the view alone. */
  linkTo: (view: View, changes?: Partial<Settings[View]>) => { address: string; isWhole: boolean };
}

/** The tables follow the calculator's base. */
function change(settings: Settings, view: View, changes: Partial<Settings[View]>): Settings {
  const tables =
    'base' in changes && changes.base && BASES.includes(changes.base) ? { base: changes.base } : settings.tables;
  return { ...settings, tables, [view]: { ...settings[view], ...changes } };
}

/** Only a link asks for the working alone, so a view does not remember it. */
function offBoard({ calculate, convert, ...others }: Settings): Settings {
  return { ...others, calculate: { ...calculate, board: '' }, convert: { ...convert, board: '' } };
}

function follow({ settings: last, chosen }: Pick<State, 'settings' | 'chosen'>): State {
  const settings = offBoard(last);
  const { view, faults, settings: given } = readLink(location.hash || writeLink('calculate', OPENING.calculate));
  const isKept = location.hash === linkOf(settings, view).address;
  const next = isKept ? settings : change(settings, view, given);
  const { address } = linkOf(next, view);
  const isChosen = !isKept && location.hash !== '' && address !== chosen[view];
  return {
    view,
    faults,
    settings: next,
    edited: false,
    isChosen,
    chosen: isChosen ? { ...chosen, [view]: address } : chosen,
  };
}

function edit({ view, settings, chosen }: State, changes: Partial<Settings[View]>): State {
  const next = change(settings, view, changes);
  return {
    view,
    settings: next,
    faults: [],
    edited: true,
    isChosen: true,
    chosen: { ...chosen, [view]: linkOf(next, view).address },
  };
}

/** A number goes to Convert with the base that was wanted there, unless it is in that base already. */
function carried(settings: Settings, view: View, changes: Partial<Settings[View]>): Settings {
  const { to } = settings.convert;
  const keepsTarget = 'from' in changes && changes.from !== to && BASES.includes(to);
  return { ...settings, [view]: { ...DEFAULTS[view], ...changes, ...(keepsTarget && { to }) } };
}

function linkOf(settings: Settings, view: View): ReturnType<Linked['linkTo']> {
  const fits = (text: string): boolean => text.length <= LONGEST_LINK;
  const address = Object.values(settings[view]).every(fits) ? writeLink(view, settings[view]) : undefined;
  return address && fits(address) ? { address, isWhole: true } : { address: `#view=${view}`, isWhole: false };
}

/** The page's state, kept in step with the address. */
export function useLink(): Linked {
  const [state, setState] = useState(() => follow({ settings: OPENING, chosen: {} }));
  const lastRewrite = useRef(Number.NEGATIVE_INFINITY);

  useLayoutEffect(() => {
    const onChange = (): void => setState(follow);
    addEventListener('hashchange', onChange);
    return () => removeEventListener('hashchange', onChange);
  }, []);

  useLayoutEffect(() => {
    if (!state.edited) return undefined;
    const rewrite = (): void => {
      lastRewrite.current = performance.now();
      history.replaceState(null, '', linkOf(state.settings, state.view).address);
    };
    const timer = setTimeout(rewrite, lastRewrite.current + REWRITE_INTERVAL_MS - performance.now());
    return () => clearTimeout(timer);
  }, [state]);

  return {
    ...state,
    update: (changes) => setState((now) => edit(now, changes)),
    carry: (to, changes) =>
      setState((now) =>
        now.isChosen && now.view !== to ? { ...now, settings: carried(now.settings, to, changes) } : now,
      ),
    linkTo: (view, changes = {}) => linkOf(change(state.settings, view, changes), view),
  };
}
