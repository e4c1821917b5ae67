// block = *( "K" length LF name LF "V" length LF value LF  /  "D" length LF name LF )  "PROPS-END" LF
// A space stands before each length. "D" removes a property.

import { isUtf8 } from 'node:buffer';
import type { PropChanges } from '@trunkline/domain';
import { LINE_FEED, type DumpInput } from './dump-input';
import { DumpLimit } from './dump-limits';
import { excerpt, malformed } from './faults';
import { parseCount } from './record-headers';

const END = 'PROPS-END';
const NEWLINE = Buffer.from('\n');

export interface PropBlock {
  readonly changes: PropChanges;
  /** The bytes that the block really took. */
  readonly size: number;
}

/**
 * Reads up to `PROPS-END`, or up to an entry that ends at exactly `statedSize`. So, as in Subversion, a dump
 * still loads when someone has edited a value and corrected only that value's own length.
 */
export async function readPropBlock(input: DumpInput, statedSize: number): Promise<PropBlock> {
  const changes = new Map<string, Buffer | null>();
  let size = 0;

  const readField = async (line: string, letters: string): Promise<Buffer> => {
    if (line[1] !== ' ' || !letters.includes(line.charAt(0))) {
      throw malformed(`The dump has a malformed property block at ${excerpt(line)}`);
    }
    const length = parseCount(line.slice(2), 'The length of a property');
    size += line.length + 1 + length + 1;
    checkPropsSize(size);
    const field = await input.readBytes(length + 1);
    if (field[length] !== LINE_FEED)
      throw malformed(`A property does not have its stated length of ${length}`);
    return field.subarray(0, length);
  };

  while (size !== statedSize) {
    const line = await input.readLine();
    if (line === END) return { changes, size: size + END.length + 1 };
    const name = await readField(line, 'KD');
    if (!isUtf8(name)) throw malformed(`Property name ${excerpt(name.toString('latin1'))} is not in UTF-8`);
    // A value is copied, or it would keep its whole input chunk alive.
    const value = line.startsWith('D') ? null : Buffer.from(await readField(await input.readLine(), 'V'));
    changes.set(name.toString(), value);
  }
  return { changes, size };
}

export function checkPropsSize(size: number): void {
  if (size > DumpLimit.Props)
    throw malformed(`The dump has a property block of more than ${DumpLimit.Props} bytes`);
}

/** In Subversion's order: values before removals, each sorted by the bytes of their names. */
export function encodePropBlock(changes: PropChanges): Buffer {
  const entries = [...changes].map(([name, value]) => ({ name: Buffer.from(name), value }));
  entries.sort((a, b) => Number(a.value === null) - Number(b.value === null) || a.name.compare(b.name));
  const pieces = entries.flatMap(({ name, value }) =>
    value === null ? field('D', name) : [...field('K', name), ...field('V', value)],
  );
  return Buffer.concat([...pieces, Buffer.from(`${END}\n`)]);
}

function field(letter: string, bytes: Buffer): Buffer[] {
  return [Buffer.from(`${letter} ${bytes.length}\n`), bytes, NEWLINE];
}
