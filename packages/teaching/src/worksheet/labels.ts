// Finds the list labels (numbers and bullets) before a teacher's questions. A label such as "1." or "-" could also be
// arithmetic, and then the other lines decide.
import { BXCError } from '@bxc/arithmetic';
import { quote } from '@bxc/arithmetic/errors';
import type { Note } from '@bxc/convert';

/** The length of a line's label, which is 0 if it has none, and a note if the reading was ambiguous. */
export interface ListLabel {
  readonly length: number;
  readonly note?: Note;
}

/** Matches only before an operand. Brackets followed by an operator or a base mark are part of the expression. */
const BEFORE_OPERAND = /(?=(?!(?:to|mod|xor|and|or|shl|shr|base)\s|x[\s\d(]|_)[\w($.])/.source;
/** No expression starts with one of these patterns, so they are always labels. */
const UNAMBIGUOUS_LABELS: readonly string[] = [
  // Q1: and Question 2.
  /(?:q|question|no\.|ex\.?|exercise) ?\d+[a-z]?(?:\.\s|[:)]|\s(?=\s*[\d(]))/.source,
  // 1), 2a), iv) and [3]
  /(?:\d+(?:\.\d+)?\.?[a-z]?|[a-z]|[ivx]+)\)|\[\w{1,3}\]/.source,
  // (1), (a) and 2(b)
  /(?:\(\d{1,3}\)\s+|(?:\d+\.? ?)?\((?:[a-z]|[ivx]+)\)\s+|\([a-z]\))/.source + BEFORE_OPERAND,
  // 2a. and a number in a column of its own
  /\d+(?:\.?\t|[a-z]\.\s)(?=\s*(?:[\w($]|-\S))/.source,
  // U+F0B7 is the bullet of Word's Symbol font.
  /[•◦▪■●○‣·►➢☐\uf0b7>]|\*(?!\*)|[-–—]\t/.source,
];
const UNAMBIGUOUS_LABEL = new RegExp(`^\\s*(?:${UNAMBIGUOUS_LABELS.join('|')})\\s*`, 'i');
/** Labels that may be arithmetic: `1. 5` could be a fraction, `1: 5` a quotient, and `(1) -5` a difference. */
const NUMBERED_LABEL = /^\s*(?:(\d{1,3}|[a-z])([.:])\s+|\((\d{1,3}|[a-z])\)\s*(?=[-−]))(?=[^\s+*/×÷^%])/i;
const DASH = /^\s*[-–—]\s+/;
const ONE_NUMERAL = /^[\w.]+\s*(?:[=#].*)?$/;

const ambiguityNote = (message: string): Note => ({ code: 'LIST_LABEL', message });

function unambiguousLength(line: string): number {
  const firstLength = UNAMBIGUOUS_LABEL.exec(line)?.[0].length ?? 0;
  return firstLength + (firstLength > 0 ? (UNAMBIGUOUS_LABEL.exec(line.slice(firstLength))?.[0].length ?? 0) : 0);
}

/** Returns the position that a line's label gives it: 2 for `2.`, `(2)` and `b)`. */
function ordinalOf(line: string | undefined): number {
  const counter = /^\s*\(?(\d+|[a-z])(?:[.:]\s|\))/i.exec(line ?? '')?.[1] ?? '';
  return /\d/.test(counter) ? Number(counter) : Number.parseInt(counter, 36) - 9;
}

export class LabelReader {
  private readonly allHaveLabels: boolean;
  private readonly isBulleted: boolean;
  private readonly mayLackSpaces: boolean;

  /** `lines` are the lines of the list that are not blank. */
  constructor(private readonly lines: readonly string[]) {
    this.allHaveLabels = lines.every((line) =>
      [UNAMBIGUOUS_LABEL, NUMBERED_LABEL, DASH].some((label) => label.test(line)),
    );
    // A dash is a bullet only if there are several questions and each has a bullet or a label.
    // If every line is a dash and a lone number, they may just as well be negative numbers to convert.
    this.isBulleted =
      lines.length > 1 &&
      lines.every((line) => UNAMBIGUOUS_LABEL.test(line) || DASH.test(line)) &&
      !lines.every((line) => ONE_NUMERAL.test(line.replace(DASH, '').replace(/ to .*/, '')));
    this.mayLackSpaces = lines.length > 2 && lines.every((line, i) => new RegExp(`^\\s*${i + 1}\\.\\d`).test(line));
  }

  at(index: number): ListLabel {
    const line = this.lines[index];
    if (UNAMBIGUOUS_LABEL.test(line)) return { length: unambiguousLength(line) };
    const label = DASH.test(line) ? this.dashLabel(line) : this.numberedLabel(index);
    if (label.length > 0) return { ...label, length: label.length + unambiguousLength(line.slice(label.length)) };
    if (!this.mayLackSpaces) return label;
    return {
      length: 0,
      note: ambiguityNote(
        'The lines start with 1., 2. and so on, which are read as parts of fractions. If they number the questions, put a space after each.',
      ),
    };
  }

  private dashLabel(line: string): ListLabel {
    const { length } = (DASH.exec(line) as RegExpExecArray)[0];
    if (this.isBulleted || UNAMBIGUOUS_LABEL.test(line.slice(length))) return { length };
    return {
      length: 0,
      note: ambiguityNote(
        'A dash and a space at the start of a line are read as a minus sign here. For a bullet write *, and for a sign leave out the space.',
      ),
    };
  }

  private numberedLabel(index: number): ListLabel {
    const { lines } = this;
    const [label, counter, punctuation] = NUMBERED_LABEL.exec(lines[index]) ?? [];
    if (!label) return { length: 0 };
    const afterLabel = lines[index].slice(label.length);
    const ordinal = ordinalOf(label);
    const isInSequence = ordinalOf(lines[index - 1]) === ordinal - 1 || ordinalOf(lines[index + 1]) === ordinal + 1;
    const isLoneNumeral = ONE_NUMERAL.test(afterLabel);
    // Quotients such as `8: 4` and `9: 3` may be in sequence by chance, so a list must also start at 1.
    const isListFromOne = ordinalOf(lines[0]) === 1 && this.allHaveLabels;
    const isSubtraction = /^[-−]\s/.test(afterLabel);
    const isUnambiguous =
      isInSequence &&
      !isSubtraction &&
      (punctuation === ':' ? isListFromOne && !isLoneNumeral : !isLoneNumeral || lines.length > 2 || !punctuation);
    if (isUnambiguous || UNAMBIGUOUS_LABEL.test(afterLabel)) return { length: label.length };
    const quotedLabel = quote(label.trim());
    if (!punctuation || isSubtraction) {
      const note = ambiguityNote(
        `${quotedLabel} is read as a number to subtract from. If it numbers the question, write it as 1).`,
      );
      return { length: 0, note };
    }
    const arithmeticAdvice = punctuation === ':' ? 'for a quotient use /' : 'for a radix point leave out the space';
    const advice = `To number the question write ${counter}), and ${arithmeticAdvice}`;
    if (isLoneNumeral ? isInSequence && punctuation === '.' : isListFromOne)
      return {
        length: label.length,
        note: ambiguityNote(`${quotedLabel} is read as the question's number. ${advice}.`),
      };
    throw new BXCError('SYNTAX', `${quotedLabel} could number the question or be part of it. ${advice}.`, 0);
  }
}
