// A parsed JSON document, held as positions in its text. Objects for every value would take twenty
// times the file's size.

/** For each value or key, in the order written: where it starts, where it ends, and its line. */
export const FIELDS = 3;

export interface Tape {
  source: string;
  /**
   * A list or an object ends at the place after its last member, and anything else at an offset in
   * the text.
   */
  entries: Int32Array | number[];
  /** The place of the last key that had not been seen before. */
  lastNewKey: number;
}

type Kind = 'value' | 'list' | 'object';

function kindOf(opening: string): Kind {
  if (opening === '[') return 'list';
  return opening === '{' ? 'object' : 'value';
}

export class Json {
  constructor(
    readonly tape: Tape,
    readonly place: number,
    readonly kind: Kind = kindOf(tape.source[tape.entries[place]]),
  ) {}

  get line(): number {
    return this.tape.entries[this.place + 2];
  }

  /** Blank for null, a list or an object. */
  get text(): string {
    if (this.kind !== 'value') return '';
    const { source, entries } = this.tape;
    const [from, to] = [entries[this.place], entries[this.place + 1]];
    if (source[from] !== '"') return source.startsWith('null', from) ? '' : source.slice(from, to);
    const inner = source.slice(from + 1, to - 1);
    return inner.includes('\\') ? (JSON.parse(`"${inner}"`) as string) : inner;
  }

  /** The place after this and all that it holds. */
  get end(): number {
    return this.kind === 'value' ? this.place + FIELDS : this.tape.entries[this.place + 1];
  }

  /** Its values, at any depth, and the keys between them. */
  get size(): number {
    return (this.end - this.place) / FIELDS;
  }

  /** Stops at the first child for which `test` fails. A list's children have no key. */
  every(test: (child: Json, key: string) => boolean): boolean {
    const { end, tape } = this;
    for (let place = this.place + FIELDS; place < end;) {
      const key = this.kind === 'object' ? new Json(tape, place).text : '';
      const child = new Json(tape, this.kind === 'object' ? place + FIELDS : place);
      if (!test(child, key)) return false;
      place = child.end;
    }
    return true;
  }

  forEach(visit: (child: Json, key: string) => void): void {
    this.every((child, key) => (visit(child, key), true));
  }

  /** The first children, with their keys. */
  members(most = Infinity): [string, Json][] {
    const found: [string, Json][] = [];
    this.every((child, key) => found.push([key, child]) < most);
    return found;
  }

  children(most = Infinity): Json[] {
    return this.members(most).map(([, child]) => child);
  }

  /** For reaching any child of a long list without making them all. */
  indexed(): { length: number; at(index: number): Json } {
    let length = 0;
    this.forEach(() => length++);
    const places = new Int32Array(length);
    let index = 0;
    this.forEach((child) => (places[index++] = child.place));
    return { length, at: (wanted) => new Json(this.tape, places[wanted]) };
  }
}
