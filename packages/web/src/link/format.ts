import { quote } from '@bxc/arithmetic/errors';
import { MAX_BASE } from '@bxc/arithmetic/limits';
import { BASES, CHOICES, DEFAULTS, type Settings, SYSTEM_NAME_PATTERNS, VIEWS, type View } from './settings.ts';

export interface Link {
  view: View;
  settings: Settings[View];
  /** A sentence for each part that was left out. */
  errors: string[];
}

const MAX_REPORTED_ERRORS = 5;
/** A teacher's link names its questions in full. So does an empty expression, as an empty link is the opening example. */
const ALWAYS_WRITTEN = ['topic', 'level', 'seed'];

/** The part of an address that starts with `#`. */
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
  const given = new Map<string, string>();
  for (const pair of hash.replace(/^#/, '').split('&').filter(Boolean)) {
    const [name, ...valueParts] = pair.split('=');
    try {
      given.set(name, decode(valueParts.join('='), name === 'expression'));
    } catch {
      errors.push(`The value of ${quote(name)} is cut short or damaged.`);
    }
  }

  const viewName = given.get('view') ?? 'calculate';
  given.delete('view');
  const view = VIEWS.find((known) => known === viewName) ?? 'calculate';
  if (view !== viewName) errors.push(invalidChoiceMessage('view', viewName, VIEWS));

  const settings: Record<string, string> = { ...DEFAULTS[view] };
  for (const [name, value] of given) {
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

/** Chat and mail programs drop punctuation at the end of a link, and take `*` for emphasis. */
function encode(value: string): string {
  return encodeURIComponent(value.replace(/\p{Cs}/gu, '\uFFFD')).replace(
    /[!'()*]|\.$/g,
    (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`,
  );
}

/** `+` is a space, as in a query. Between two operands no space could stand, so there it is the sign. */
function decode(text: string, isExpression: boolean): string {
  const pieces = text.split('+').map(decodeURIComponent);
  const isPlusSign = (index: number): boolean =>
    isExpression && /[\w.)!]/.test(pieces[index - 1].slice(-1)) && /^[\w.($]/.test(pieces[index]);
  return pieces.map((piece, index) => (index === 0 ? '' : isPlusSign(index) ? '+' : ' ') + piece).join('');
}
