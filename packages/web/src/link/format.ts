// Converts between a view's settings and the fragment of the page's URL.
import { quote } from '@bxc/arithmetic/errors';
import { MAX_BASE } from '@bxc/arithmetic/limits';
import { BASES, CHOICES, DEFAULTS, type Settings, SYSTEM_NAME_PATTERNS, VIEWS, type View } from './settings.ts';

export interface Link {
  view: View;
  settings: Settings[View];
  /** A message for each setting that could not be read and was ignored. */
  errors: string[];
}

const MAX_REPORTED_ERRORS = 5;
/** These are written even at their defaults, so that a teacher's link identifies its questions in full. */
const ALWAYS_WRITTEN = ['topic', 'level', 'seed'];

/**
 * Returns the URL fragment, with its `#`. Settings at their defaults are omitted. An empty expression is still written,
 * because an empty fragment opens the initial example.
 */
export function writeLink(view: View, settings: Partial<Settings[View]>): string {
  const defaults: Record<string, string> = DEFAULTS[view];
  const pairs = Object.entries(settings)
    .filter(
      ([name, value]) =>
        value !== defaults[name] || name === 'expression' || (value !== '' && ALWAYS_WRITTEN.includes(name)),
    )
    .map(([name, value]) => `${name}=${encode(value)}`);
  return `#${(view === 'calculate' ? pairs : [`view=${view}`, ...pairs]).join('&')}`;
}

export function readLink(hash: string): Link {
  const errors: string[] = [];
  const parameters = new Map<string, string>();
  for (const pair of hash.replace(/^#/, '').split('&').filter(Boolean)) {
    const [name, ...valueParts] = pair.split('=');
    try {
      parameters.set(name, decode(valueParts.join('='), name === 'expression'));
    } catch {
      errors.push(`The value of ${quote(name)} is cut short or damaged.`);
    }
  }

  const viewName = parameters.get('view') ?? 'calculate';
  parameters.delete('view');
  const view = VIEWS.find((candidate) => candidate === viewName) ?? 'calculate';
  if (view !== viewName) errors.push(invalidChoiceMessage('view', viewName, VIEWS));

  const settings: Record<string, string> = { ...DEFAULTS[view] };
  for (const [name, value] of parameters) {
    const choices = (CHOICES[view] as Record<string, string[] | undefined>)[name];
    const isSystem =
      view === 'calculate' && Object.hasOwn(SYSTEM_NAME_PATTERNS, name) && SYSTEM_NAME_PATTERNS[name].test(value);
    if (!Object.hasOwn(settings, name)) errors.push(`This view has no setting named ${quote(name)}.`);
    else if (choices === undefined || choices.includes(value) || isSystem) settings[name] = value;
    else if (value !== '') errors.push(invalidChoiceMessage(name, value, choices));
  }
  return { view, settings: settings as Settings[View], errors: errors.slice(0, MAX_REPORTED_ERRORS) };
}

function invalidChoiceMessage(name: string, value: string, choices: readonly string[]): string {
  const allowed = choices === BASES ? `a base from 2 to ${MAX_BASE}` : choices.join(' or ');
  return `${quote(name)} must be ${allowed}, not ${quote(value)}.`;
}

/**
 * Also escapes `*`, which chat and mail programs take for emphasis, and punctuation that they drop from the end of a
 * link.
 */
function encode(value: string): string {
  return encodeURIComponent(value.replace(/\p{Cs}/gu, '\uFFFD')).replace(
    /[!'()*]|\.$/g,
    (character) => `%${character.charCodeAt(0).toString(16).toUpperCase()}`,
  );
}

/**
 * Decodes `+` as a space, as in a query string, except between two operands of an expression, where it is a plus sign.
 */
function decode(text: string, isExpression: boolean): string {
  const pieces = text.split('+').map(decodeURIComponent);
  const isPlusSign = (index: number): boolean =>
    isExpression && /[\w.)!]/.test(pieces[index - 1].slice(-1)) && /^[\w.($]/.test(pieces[index]);
  return pieces.map((piece, index) => (index === 0 ? '' : isPlusSign(index) ? '+' : ' ') + piece).join('');
}
