// JSON with the line of every value and the keys in their written order. It admits comments,
// trailing commas and Python's NaN.
import { createScanner, type JSONScanner } from 'jsonc-parser';
import { InputError } from '../../../options/problem';
import { quoted } from '../../../text/phrases';
import { LIMITS } from '../../limits';
import { FIELDS, Json, type Tape } from './tree';

/** The scanner's own names are a const enum, which a bundler cannot inline. */
const TOKEN = {
  openObject: 1,
  closeObject: 2,
  openList: 3,
  closeList: 4,
  comma: 5,
  colon: 6,
  null: 7,
  true: 8,
  false: 9,
  string: 10,
  number: 11,
  end: 17,
};

/** For one line of JSON Lines, a plain array is quicker to make. */
const SHORT_TEXT = 2000;
const FEW_KEYS = 16;

class Parser {
  private readonly scanner: JSONScanner;
  private readonly tape: Tape;
  private readonly knownKeys = new Set<string>();
  private token = 0;
  private filled = 0;

  constructor(
    private readonly source: string,
    private readonly firstLine: number,
  ) {
    this.scanner = createScanner(source, true);
    // No value takes less than two characters with its comma. Pages of the array that are never
    // written take no memory.
    const entries =
      source.length > SHORT_TEXT
        ? new Int32Array(FIELDS * (Math.ceil(source.length / 2) + LIMITS.jsonDepth + 2))
        : [];
    this.tape = { source, entries, lastNewKey: 0 };
    this.advance();
  }

  private get line(): number {
    return this.firstLine + this.scanner.getTokenStartLine();
  }

  private advance(): void {
    this.token = this.scanner.scan();
    if (this.scanner.getTokenError()) throw this.fault();
  }

  private take(token: number): boolean {
    const found = this.token === token;
    if (found) this.advance();
    return found;
  }

  private fault(): InputError {
    const offset = this.scanner.getTokenOffset();
    if (this.token === TOKEN.end || this.scanner.getPosition() >= this.source.length)
      return new InputError(
        `The JSON ends too early or wrongly on line ${this.line}. It may have been cut short: save or download it again.`,
      );
    return new InputError(
      `The JSON is not valid on line ${this.line}, at ${quoted(this.source.slice(offset, offset + 20))}. Correct it there, or save the data as CSV.`,
    );
  }

  private untilClosed(close: number, read: () => void): void {
    while (!this.take(close)) {
      read();
      if (!this.take(TOKEN.comma) && this.token !== close) throw this.fault();
    }
  }

  /** Notes the current token, and returns its place. */
  private note(): number {
    const { entries } = this.tape;
    entries[this.filled] = this.scanner.getTokenOffset();
    entries[this.filled + 1] = this.scanner.getPosition();
    entries[this.filled + 2] = this.line;
    return (this.filled += FIELDS) - FIELDS;
  }

  private members(depth: number): void {
    const few: string[] = [];
    let many: Set<string> | undefined;
    this.untilClosed(TOKEN.closeObject, () => {
      const key = this.scanner.getTokenValue();
      if (few.includes(key) || many?.has(key))
        throw new InputError(
          `The JSON has the key ${quoted(key)} twice in one object, on line ${this.line}. Rename or merge them.`,
        );
      if (few.length < FEW_KEYS) few.push(key);
      else (many ??= new Set()).add(key);
      const place = this.note();
      if (!this.knownKeys.has(key)) this.tape.lastNewKey = place;
      if (this.knownKeys.size <= LIMITS.columns) this.knownKeys.add(key);
      if (!this.take(TOKEN.string) || !this.take(TOKEN.colon)) throw this.fault();
      this.value(depth + 1);
    });
  }

  private scalar(): void {
    if (this.scanner.getTokenValue() === '-' && this.token !== TOKEN.string) this.advance();
    if (
      !(this.token >= TOKEN.null && this.token <= TOKEN.number) &&
      !/^(NaN|Infinity)$/.test(this.scanner.getTokenValue())
    )
      throw this.fault();
    this.note();
    this.advance();
  }

  private value(depth: number): void {
    if (depth > LIMITS.jsonDepth)
      throw new InputError(
        `The JSON is nested more than ${LIMITS.jsonDepth} levels deep. Save the angles as a list of records, or as CSV.`,
      );
    if (this.token !== TOKEN.openList && this.token !== TOKEN.openObject) return this.scalar();
    const place = this.note();
    if (this.take(TOKEN.openList)) this.untilClosed(TOKEN.closeList, () => this.value(depth + 1));
    else if (this.take(TOKEN.openObject)) this.members(depth);
    this.tape.entries[place + 1] = this.filled;
  }

  /** Several values in a row are read as a list of them, which takes the first place. */
  document(): Json {
    const { tape } = this;
    this.note();
    this.value(0);
    const first = new Json(tape, FIELDS);
    while (this.token !== TOKEN.end) {
      if (!this.take(TOKEN.comma)) this.value(0);
    }
    tape.entries[1] = this.filled;
    return first.end === this.filled ? first : new Json(tape, 0, 'list');
  }
}

export const parseJson = (source: string, firstLine = 1): Json =>
  new Parser(source, firstLine).document();
