// Holds the settings of every view, and keeps those of the current view in sync with the URL.
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { readLink, writeLink } from './format.ts';
import { BASES, DEFAULTS, type SendToView, type Settings, type View } from './settings.ts';

/** Some browsers reject a URL of a million characters. */
export const MAX_LINK_LENGTH = 500_000;

/** Safari throws if the address changes more than 100 times in 30 seconds. */
const REWRITE_INTERVAL_MS = 350;

/** The settings that each view starts with, until a link or the user changes them. */
const INITIAL_SETTINGS: Settings = {
  calculate: { ...DEFAULTS.calculate, expression: '3424 + 1343', base: '5' },
  convert: { ...DEFAULTS.convert, numeral: '2026', to: '16' },
  tables: { base: '5' },
  practice: { ...DEFAULTS.practice, base: '5', level: '2' },
  worksheet: { ...DEFAULTS.worksheet, base: '5', level: '2' },
  race: DEFAULTS.race,
};

interface LinkState {
  view: View;
  settings: Settings;
  errors: string[];
  /**
   * Whether the user has changed a setting. Until then the URL is left as it is, so that a broken link can be
   * corrected.
   */
  edited: boolean;
  /**
   * Whether the user typed or linked to the current settings since entering the view. Only then is its number sent to
   * the other view.
   */
  isUserInput: boolean;
  /** For each view, the link of the user's last input. Navigating back to that link does not count as new input. */
  lastInputLinks: Partial<Record<View, string>>;
  /** The last expression that the page put in Calculate, and the settings that the user had there before. */
  replacement?: { expression: string; previous: Settings['calculate'] } | undefined;
  /** The last number that Calculate sent to Convert. It is not sent back, which would replace its own expression. */
  sentNumber?: Partial<Settings['convert']> | undefined;
}

interface LinkStore extends LinkState {
  update: (changes: Partial<Settings[View]>) => void;
  sendToView: SendToView;
  /** Replaces Calculate's expression on the user's behalf. Both Back and `replaced` lead to the user's own. */
  replaceExpression: (changes: Partial<Settings['calculate']>) => void;
  /** Calculate's earlier settings, for as long as its expression is one that the page put there. */
  replaced: Settings['calculate'] | undefined;
  /**
   * Returns the link to a view. If the settings are too long for a URL, it names only the view and `isComplete` is
   * false.
   */
  linkTo: (view: View, changes?: Partial<Settings[View]>) => { address: string; isComplete: boolean };
}

/** Applies changes to one view. A change of base also applies to the Tables view. */
function applyChanges(settings: Settings, view: View, changes: Partial<Settings[View]>): Settings {
  const tables =
    'base' in changes && changes.base && BASES.includes(changes.base) ? { base: changes.base } : settings.tables;
  return { ...settings, tables, [view]: { ...settings[view], ...changes } };
}

/** Clears board mode, which must come from the current link and is not remembered between views. */
function withoutBoardMode({ calculate, convert, ...otherViews }: Settings): Settings {
  return { ...otherViews, calculate: { ...calculate, board: '' }, convert: { ...convert, board: '' } };
}

/** Returns the state after the page has loaded or the URL has changed. */
function readAddress(state: Omit<LinkState, 'view' | 'errors' | 'edited' | 'isUserInput'>): LinkState {
  const { settings: previousSettings, lastInputLinks } = state;
  const settings = withoutBoardMode(previousSettings);
  const {
    view,
    errors,
    settings: linkSettings,
  } = readLink(location.hash || writeLink('calculate', INITIAL_SETTINGS.calculate));
  const isUnchanged = location.hash === linkForView(settings, view).address;
  const next = isUnchanged ? settings : applyChanges(settings, view, linkSettings);
  const { address } = linkForView(next, view);
  const isUserInput = !isUnchanged && location.hash !== '' && address !== lastInputLinks[view];
  return {
    ...state,
    view,
    errors,
    settings: next,
    edited: false,
    isUserInput,
    lastInputLinks: isUserInput ? { ...lastInputLinks, [view]: address } : lastInputLinks,
  };
}

function applyEdit(state: LinkState, changes: Partial<Settings[View]>): LinkState {
  const { view, settings, lastInputLinks } = state;
  const next = applyChanges(settings, view, changes);
  return {
    ...state,
    settings: next,
    errors: [],
    edited: true,
    isUserInput: true,
    lastInputLinks: { ...lastInputLinks, [view]: linkForView(next, view).address },
  };
}

/**
 * Resets a view to the number that is sent to it. Convert keeps its target base, unless the number is already in that
 * base.
 */
function withSentNumber(settings: Settings, view: View, changes: Partial<Settings[View]>): Settings {
  const { to } = settings.convert;
  const keepsTarget = 'from' in changes && changes.from !== to && BASES.includes(to);
  return { ...settings, [view]: { ...DEFAULTS[view], ...changes, ...(keepsTarget && { to }) } };
}

function replacedSettings({ replacement, settings }: LinkState): Settings['calculate'] | undefined {
  return replacement?.expression === settings.calculate.expression ? replacement.previous : undefined;
}

/** Returns `next` with a record of the expression that it replaces. A run of replacements keeps the first one. */
function recordReplacement(state: LinkState, next: LinkState): LinkState {
  const previous = replacedSettings(state) ?? state.settings.calculate;
  const { expression } = next.settings.calculate;
  const isLost = previous.expression !== '' && previous.expression !== expression;
  return { ...next, replacement: isLost ? { expression, previous } : undefined };
}

function sendNumber(state: LinkState, to: View, changes: Partial<Settings[View]>): LinkState {
  if (!state.isUserInput || state.view === to) return state;
  const next = { ...state, settings: withSentNumber(state.settings, to, changes) };
  if (to === 'convert') return { ...next, sentNumber: next.settings.convert };
  const { numeral, from } = state.settings.convert;
  if (numeral === state.sentNumber?.numeral && from === state.sentNumber.from) return state;
  return recordReplacement(state, next);
}

function linkForView(settings: Settings, view: View): ReturnType<LinkStore['linkTo']> {
  const fits = (text: string): boolean => text.length <= MAX_LINK_LENGTH;
  const address = Object.values(settings[view]).every(fits) ? writeLink(view, settings[view]) : undefined;
  return address && fits(address) ? { address, isComplete: true } : { address: `#view=${view}`, isComplete: false };
}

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
    const editedHash = location.hash;
    const rewrite = (): void => {
      // The user may have gone to another address, whose `hashchange` has not arrived yet.
      if (location.hash !== editedHash) return;
      lastRewrite.current = performance.now();
      history.replaceState(null, '', linkForView(state.settings, state.view).address);
    };
    const timer = setTimeout(rewrite, lastRewrite.current + REWRITE_INTERVAL_MS - performance.now());
    // Following a link must not leave the last edit out of the entry that Back returns to.
    const rewriteBeforeLink = ({ target }: MouseEvent): void => {
      if (!(target instanceof Element && target.closest('a[href]'))) return;
      clearTimeout(timer);
      rewrite();
    };
    addEventListener('click', rewriteBeforeLink);
    return () => {
      clearTimeout(timer);
      removeEventListener('click', rewriteBeforeLink);
    };
  }, [state]);

  return {
    ...state,
    update: (changes) => setState((current) => applyEdit(current, changes)),
    sendToView: (to, changes) => setState((current) => sendNumber(current, to, changes)),
    replaceExpression: (changes) => {
      if (!replacedSettings(state)) {
        // Keep the user's expression in its own history entry. The edit below then rewrites the new entry.
        const { address } = linkForView(state.settings, state.view);
        history.replaceState(null, '', address);
        history.pushState(null, '', address);
        lastRewrite.current = Number.NEGATIVE_INFINITY;
      }
      setState((current) => recordReplacement(current, applyEdit(current, { ...changes, step: '' })));
    },
    replaced: replacedSettings(state),
    linkTo: (view, changes = {}) => linkForView(applyChanges(state.settings, view, changes), view),
  };
}
