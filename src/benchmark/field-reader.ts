import { InstanceError } from './instance.ts';

const [TAB, LINE_FEED, RETURN, SPACE, POINT, ZERO] = Array.from('\t\n\r .0', (character) =>
  character.charCodeAt(0),
);
const DECIMAL = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

/** Up to this many digits, a whole number and a power of ten are both exact. */
const EXACT_DIGITS = 15;

/** Reads lines of space-separated fields straight from bytes: a file may hold millions. */
export class FieldReader {
  line = 1;
  private at = 0;
  private readonly decoder = new TextDecoder();

  constructor(private readonly bytes: Uint8Array) {
    if (bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf) this.at = 3;
  }

  fail(cause: string): never {
    throw new InstanceError(`Line ${this.line}: ${cause}.`);
  }

  /** Skips empty lines. Returns false at the end of the file. */
  findLine(): boolean {
    const { bytes } = this;
    while (!this.hasField()) {
      if (this.at >= bytes.length) return false;
      if (bytes[this.at++] === RETURN && bytes[this.at] === LINE_FEED) this.at++;
      if (this.at < bytes.length) this.line++;
    }
    return true;
  }

  endLine(expected: string): void {
    if (this.hasField()) this.fail(`expected only ${expected}, but ${this.quote()} follows`);
  }

  word(what: string): string {
    if (!this.hasField()) this.fail(`${what} is missing`);
    const start = this.at;
    while (!this.isBreak()) this.at++;
    return this.decoder.decode(this.bytes.subarray(start, this.at));
  }

  number(what: string): number {
    const { bytes } = this;
    this.hasField();
    const start = this.at;
    let [digits, value, divisor] = [0, 0, 0];
    for (; ; this.at++) {
      const digit = bytes[this.at] - ZERO;
      if (digit >= 0 && digit <= 9) {
        digits++;
        value = value * 10 + digit;
        divisor *= 10;
      } else if (bytes[this.at] === POINT && divisor === 0) divisor = 1;
      else break;
    }
    if (digits > 0 && digits <= EXACT_DIGITS && this.isBreak()) return value / (divisor || 1);
    this.at = start;
    const text = this.word(what);
    if (DECIMAL.test(text) && Number.isFinite(Number(text))) return Number(text);
    this.at = start;
    return this.fail(`${what} must be a number, not ${this.quote()}`);
  }

  whole(what: string, least: number, most: number): number {
    const value = this.number(what);
    if (Number.isInteger(value) && value >= least && value <= most) return value;
    return this.fail(`${what} must be a whole number from ${least} to ${most}, not ${value}`);
  }

  /** The next field, cut short and with control characters escaped. */
  quote(): string {
    return JSON.stringify(this.word('a field').slice(0, 20));
  }

  private hasField(): boolean {
    while (this.bytes[this.at] === SPACE || this.bytes[this.at] === TAB) this.at++;
    return !this.isBreak();
  }

  private isBreak(): boolean {
    if (this.at >= this.bytes.length) return true;
    const byte = this.bytes[this.at];
    return byte === SPACE || byte === LINE_FEED || byte === RETURN || byte === TAB;
  }
}
