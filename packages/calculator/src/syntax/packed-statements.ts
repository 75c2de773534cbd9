// Stores the statements of a very long input as integers. A tree takes over a hundred times the memory of its text, so
// the trees of a few million statements would fill the JavaScript heap. A typed array is smaller, and is outside it.
import type { Node, Statement } from './tree.ts';

/** Up to this many statements keep their trees, which are faster to read. */
export const MAX_UNPACKED_STATEMENTS = 10_000;

export class StatementPacker {
  private data = new Int32Array(1024);
  private length = 0;
  /** The strings that are not copied from the source, such as kinds, forms and the names of operations. */
  private readonly strings: string[] = [];
  private readonly stringIndexes = new Map<string, number>();
  /** The index in `data` of the next integer to unpack. */
  private cursor = 0;

  constructor(private readonly source: string) {}

  /** Returns an equal statement, whose tree is rebuilt each time that it is read. Changes to that tree are not kept. */
  pack({ nodes, names }: Statement): Statement {
    const offset = this.length;
    this.put(names.length);
    for (const name of names) this.putText(name, this.source.lastIndexOf(name, nodes[0].position));
    this.put(nodes.length);
    for (const { kind, form, text, position, operands, start, end, isBracketed } of nodes) {
      this.put(this.intern(kind), this.intern(form), position, start, end, Number(isBracketed), operands.length);
      this.putText(text, kind === 'variable' ? position + 1 : position);
    }
    return new PackedStatement(this, offset);
  }

  namesAt(offset: number): string[] {
    this.cursor = offset;
    const names: string[] = [];
    for (let count = this.take(); count > 0; count--) names.push(this.takeText());
    return names;
  }

  nodesAt(offset: number): Node[] {
    // The nodes follow the names, which take two integers each.
    this.cursor = offset + 1 + 2 * this.data[offset];
    const nodes: Node[] = [];
    const stack: Node[] = [];
    for (let count = this.take(); count > 0; count--) {
      const kind = this.strings[this.take()] as Node['kind'];
      const form = this.strings[this.take()] as Node['form'];
      const position = this.take();
      const start = this.take();
      const end = this.take();
      const isBracketed = this.take() === 1;
      const operands = stack.splice(stack.length - this.take());
      const text = this.takeText();
      const node: Node = { kind, form, text, position, operands, parent: undefined, start, end, isBracketed };
      for (const operand of operands) operand.parent = node;
      nodes.push(node);
      stack.push(node);
    }
    return nodes;
  }

  private put(...values: number[]): void {
    if (this.length + values.length > this.data.length) {
      const larger = new Int32Array(2 * this.data.length);
      larger.set(this.data);
      this.data = larger;
    }
    for (const value of values) this.data[this.length++] = value;
  }

  /** Stores a text as its start and length if the source has it at `start`, and otherwise as -1 and its index. */
  private putText(text: string, start: number): void {
    if (start >= 0 && this.source.startsWith(text, start)) this.put(start, text.length);
    else this.put(-1, this.intern(text));
  }

  private intern(text: string): number {
    if (!this.stringIndexes.has(text)) this.stringIndexes.set(text, this.strings.push(text) - 1);
    return this.stringIndexes.get(text) as number;
  }

  private take(): number {
    return this.data[this.cursor++];
  }

  private takeText(): string {
    const start = this.take();
    return start < 0 ? this.strings[this.take()] : this.source.slice(start, start + this.take());
  }
}

class PackedStatement implements Statement {
  constructor(
    private readonly packer: StatementPacker,
    private readonly offset: number,
  ) {}

  get nodes(): Node[] {
    return this.packer.nodesAt(this.offset);
  }

  get names(): string[] {
    return this.packer.namesAt(this.offset);
  }
}
