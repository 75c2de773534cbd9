const CHUNK_LENGTH = 4096;

/**
 * Joins many short strings by buffering their character codes. Joining them with + would take many times the memory.
 */
export class TextBuilder {
  private text = '';
  private readonly codes: number[] = [];
  private count = 0;

  append(piece: string): void {
    const codes = this.codes;
    let count = this.count;
    for (let index = 0; index < piece.length; index++) {
      codes[count++] = piece.charCodeAt(index);
      if (count === CHUNK_LENGTH) {
        this.text += String.fromCharCode.apply(null, codes);
        count = 0;
      }
    }
    this.count = count;
  }

  finish(): string {
    this.codes.length = this.count;
    return this.text + String.fromCharCode.apply(null, this.codes);
  }
}
