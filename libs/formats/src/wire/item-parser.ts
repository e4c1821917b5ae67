import { ErrorCode, SvnError } from '@trunkline/domain';
import type { Item } from './item';

export const MAX_NESTING = 64;
const MAX_WORD_LENGTH = 31;
const MAX_NUMBER_DIGITS = 20;
/** What an item takes in memory besides its bytes. It counts towards the limit, or tiny items could fill the heap. */
const ITEM_OVERHEAD = 64;

const [OPEN, CLOSE, COLON, DASH] = [0x28, 0x29, 0x3a, 0x2d];

/** Reads items from bytes that arrive in any chunks. After an error it cannot be used again. */
export class ItemParser {
  private input: Buffer = Buffer.alloc(0);
  private at = 0;
  private readonly lists: Item[][] = [];
  /** A string whose bytes have not all arrived. */
  private string?: { readonly pieces: Buffer[]; missing: number };
  /** An item that is whole but for the space that ends it. */
  private unspaced?: Item;
  private spent = 0;

  /** `limit` is the most that one outermost item may take, in bytes. */
  constructor(public limit: number) {}

  /** What the item that {@link next} last gave takes in memory, or else the part of one that it has read. */
  get size(): number {
    return this.spent;
  }

  /** Strings in the items share memory with the chunk. */
  push(chunk: Buffer): void {
    this.input = this.at < this.input.length ? Buffer.concat([this.input.subarray(this.at), chunk]) : chunk;
    this.at = 0;
  }

  /** The next outermost item, or `undefined` if more bytes are needed. */
  next(): Item | undefined {
    if (this.lists.length === 0 && !this.string && this.unspaced === undefined) this.spent = 0;
    while (this.at < this.input.length) {
      if (this.string) {
        this.continueString(this.string);
      } else if (this.unspaced !== undefined) {
        const item = this.endItem(this.unspaced);
        if (item !== undefined) return item;
      } else if (!this.beginItem()) {
        break;
      }
    }
    return undefined;
  }

  /** False if the input stops inside a word or a number. */
  private beginItem(): boolean {
    const first = this.input[this.at] as number;
    if (isDigit(first) || isLetter(first)) return this.readToken(isDigit(first));
    this.at++;
    if (first === OPEN) {
      this.spend(ITEM_OVERHEAD);
      if (this.lists.push([]) > MAX_NESTING)
        throw malformed(`lists are nested more than ${MAX_NESTING} deep`);
    } else if (first === CLOSE && this.lists.length > 0) {
      this.unspaced = this.lists.pop();
    } else if (!isSpace(first)) {
      throw malformed(`an item cannot start with byte 0x${first.toString(16)}`);
    }
    return true;
  }

  private readToken(isNumber: boolean): boolean {
    const { input, at } = this;
    const longest = isNumber ? MAX_NUMBER_DIGITS : MAX_WORD_LENGTH;
    let end = at;
    for (; end < input.length && (isNumber ? isDigit : isWordByte)(input[end] as number); end++) {
      if (end - at >= longest)
        throw malformed(`a ${isNumber ? 'number' : 'word'} is longer than ${longest} characters`);
    }
    if (end === input.length) return false;

    const token = input.toString('latin1', at, end);
    this.spend(ITEM_OVERHEAD);
    this.at = end;
    if (isNumber && input[end] === COLON) {
      this.spend(Number(token));
      this.at++;
      this.string = { pieces: [], missing: Number(token) };
    } else {
      this.unspaced = isNumber ? Number(token) : token;
    }
    return true;
  }

  private continueString(string: NonNullable<ItemParser['string']>): void {
    const piece = this.input.subarray(this.at, this.at + string.missing);
    this.at += piece.length;
    string.missing -= piece.length;
    string.pieces.push(piece);
    if (string.missing > 0) return;
    this.unspaced = string.pieces.length === 1 ? piece : Buffer.concat(string.pieces);
    this.string = undefined;
  }

  /** Returns the item if it is an outermost one. */
  private endItem(item: Item): Item | undefined {
    if (!isSpace(this.input[this.at++] as number)) throw malformed('an item does not end with white space');
    this.unspaced = undefined;
    const list = this.lists.at(-1);
    list?.push(item);
    return list ? undefined : item;
  }

  private spend(bytes: number): void {
    this.spent += bytes;
    if (this.spent > this.limit) {
      throw new SvnError(
        ErrorCode.RequestTooLarge,
        `The request is larger than the limit of ${this.limit} bytes`,
      );
    }
  }
}

export function malformed(cause: string): SvnError {
  return new SvnError(ErrorCode.MalformedData, `Malformed network data: ${cause}`);
}

function isSpace(byte: number): boolean {
  return byte === 0x20 || byte === 0x0a;
}

function isDigit(byte: number): boolean {
  return byte >= 0x30 && byte <= 0x39;
}

function isLetter(byte: number): boolean {
  return (byte | 0x20) >= 0x61 && (byte | 0x20) <= 0x7a;
}

function isWordByte(byte: number): boolean {
  return isLetter(byte) || isDigit(byte) || byte === DASH;
}
