import type { Cursor } from './digit-set.ts';

const ROOT = 0;
const NONE = -1;
/**
 * An edge takes three entries: its parent, its code point and its child. The root is never a child, so a child of 0
 * marks a free slot.
 */
const ENTRIES_PER_EDGE = 3;

/**
 * A trie that finds the longest symbol at a position in a text. Its edges are in one hash table with linear probing.
 */
export class Trie {
  private edges = new Int32Array(ENTRIES_PER_EDGE * 16);
  private edgeCount = 0;
  private hashShift = 28;
  private readonly digitAt: number[] = [NONE];
  private readonly hasChild: boolean[] = [false];

  /**
   * Adds a symbol. `characters` lists the accepted code points at each position, such as both cases of a letter.
   * Returns the digit that the symbol already had, or -1.
   */
  add(characters: readonly (readonly number[])[], digit: number): number {
    let node = ROOT;
    for (const codes of characters) {
      const parent = node;
      node = codes.reduce((found, code) => found || this.child(parent, code), ROOT);
      if (node === ROOT) {
        node = this.digitAt.push(NONE) - 1;
        this.hasChild.push(false);
        this.hasChild[parent] = true;
      }
      for (const code of codes) this.link(parent, code, node);
    }
    const existingDigit = this.digitAt[node];
    if (existingDigit === NONE) this.digitAt[node] = digit;
    return existingDigit;
  }

  /** Whether no symbol is the beginning of another. */
  isPrefixFree(): boolean {
    return this.digitAt.every((digit, node) => digit === NONE || !this.hasChild[node]);
  }

  hasSymbolStartingWith(code: number): boolean {
    return this.child(ROOT, code) !== ROOT;
  }

  /**
   * Returns the digit whose symbol is this one code point, or -1 if there is none or a longer symbol starts with it.
   */
  soleDigit(code: number): number {
    const node = this.child(ROOT, code);
    return this.hasChild[node] ? NONE : this.digitAt[node];
  }

  /** Reads the longest symbol at the cursor, if there is one. */
  readOne(text: string, cursor: Cursor, end: number): boolean {
    let digit = NONE;
    let node = ROOT;
    for (let at = cursor.at; at < end && this.hasChild[node]; ) {
      const code = text.codePointAt(at) as number;
      node = this.child(node, code);
      if (node === ROOT) break;
      at += code > 0xffff ? 2 : 1;
      if (this.digitAt[node] !== NONE) {
        digit = this.digitAt[node];
        cursor.at = at;
      }
    }
    if (digit !== NONE) cursor.digits[cursor.count++] = digit;
    return digit !== NONE;
  }

  private child(parent: number, code: number): number {
    return this.edges[this.slot(parent, code) + 2];
  }

  private slot(parent: number, code: number): number {
    const edges = this.edges;
    let slot = ENTRIES_PER_EDGE * (Math.imul(code + Math.imul(parent, 0x85ebca6b), 0x9e3779b1) >>> this.hashShift);
    while (edges[slot + 2] !== ROOT && (edges[slot] !== parent || edges[slot + 1] !== code)) {
      slot = slot + ENTRIES_PER_EDGE === edges.length ? 0 : slot + ENTRIES_PER_EDGE;
    }
    return slot;
  }

  private link(parent: number, code: number, child: number): void {
    const slot = this.slot(parent, code);
    if (this.edges[slot + 2] !== ROOT) return;
    this.edges[slot] = parent;
    this.edges[slot + 1] = code;
    this.edges[slot + 2] = child;
    if (2 * ENTRIES_PER_EDGE * ++this.edgeCount > this.edges.length) this.grow();
  }

  private grow(): void {
    const old = this.edges;
    this.edges = new Int32Array(2 * old.length);
    this.edgeCount = 0;
    this.hashShift--;
    for (let slot = 0; slot < old.length; slot += ENTRIES_PER_EDGE) {
      if (old[slot + 2] !== ROOT) this.link(old[slot], old[slot + 1], old[slot + 2]);
    }
  }
}
