// An integer is written in groups of seven bits, most significant first. Each byte but the last has its top bit set.

export const MAX_VARINT_LENGTH = 10;

export function varintLength(value: number): number {
  let length = 1;
  for (let limit = 128; value >= limit; limit *= 128) length++;
  return length;
}

/** Returns the offset after the integer. */
export function writeVarint(bytes: Buffer, offset: number, value: number): number {
  const end = offset + varintLength(value);
  for (let at = end - 1, more = 0; at >= offset; at--, more = 0x80) {
    bytes[at] = (value % 128) | more;
    value = Math.floor(value / 128);
  }
  return end;
}

export function encodeVarints(...values: number[]): Buffer {
  const bytes = Buffer.allocUnsafe(values.reduce((sum, value) => sum + varintLength(value), 0));
  let offset = 0;
  for (const value of values) offset = writeVarint(bytes, offset, value);
  return bytes;
}

export class VarintReader {
  offset = 0;

  constructor(protected readonly bytes: Buffer) {}

  /** `undefined` if the integer is cut short or too long. Beyond 2^53 the value is not exact. */
  readVarint(): number | undefined {
    const end = Math.min(this.bytes.length, this.offset + MAX_VARINT_LENGTH);
    let value = 0;
    while (this.offset < end) {
      const byte = this.bytes[this.offset++] ?? 0;
      value = value * 128 + (byte & 0x7f);
      if (byte < 0x80) return value;
    }
    return undefined;
  }
}
