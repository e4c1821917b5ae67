import { isUtf8 } from 'node:buffer';
import type { Item } from './item';
import { malformed } from './item-parser';

interface Types {
  word: string;
  number: number;
  boolean: boolean;
  bytes: Buffer;
  text: string;
  tuple: Tuple;
}

/** Reads a list's items in order, checking the type of each. Items left over are ignored, as the protocol asks. */
export class Tuple {
  private readonly items: readonly Item[];
  private at = 0;

  constructor(list: Item | undefined) {
    if (!Array.isArray(list)) throw malformed('a list was expected');
    this.items = list as readonly Item[];
  }

  get hasMore(): boolean {
    return this.at < this.items.length;
  }

  /** The next item, whatever its type. */
  item(): Item {
    const item = this.items[this.at++];
    if (item === undefined) throw malformed('a list is too short');
    return item;
  }

  word(): string {
    const item = this.items[this.at++];
    if (typeof item !== 'string') throw malformed('a word was expected');
    return item;
  }

  number(): number {
    const item = this.items[this.at++];
    if (typeof item !== 'number') throw malformed('a number was expected');
    return item;
  }

  boolean(): boolean {
    const word = this.word();
    if (word !== 'true' && word !== 'false') throw malformed(`'true' or 'false' was expected, not '${word}'`);
    return word === 'true';
  }

  bytes(): Buffer {
    const item = this.items[this.at++];
    if (!Buffer.isBuffer(item)) throw malformed('a string was expected');
    return item;
  }

  text(): string {
    return textOf(this.bytes());
  }

  tuple(): Tuple {
    return new Tuple(this.items[this.at++]);
  }

  /** A value that older clients leave off the end. */
  trailing<Type extends keyof Types>(type: Type): Types[Type] | undefined {
    return this.hasMore ? (this[type]() as Types[Type]) : undefined;
  }

  /** A value in a list of its own, which is empty if there is none. */
  optional<Type extends keyof Types>(type: Type): Types[Type] | undefined {
    return this.trailing('tuple')?.trailing(type);
  }

  /** All the items that are left. */
  rest<Type extends keyof Types>(type: Type): Types[Type][] {
    const values: Types[Type][] = [];
    while (this.hasMore) values.push(this[type]() as Types[Type]);
    return values;
  }
}

/** Names, paths and URLs are UTF-8 without NUL. */
export function textOf(bytes: Buffer): string {
  if (!isUtf8(bytes) || bytes.includes(0)) throw malformed('a name is not UTF-8 text');
  return bytes.toString();
}
