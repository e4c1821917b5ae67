import { closeSync, fsyncSync, ftruncateSync, openSync, readFileSync, renameSync } from 'node:fs';
import { SvnError } from '@trunkline/domain';
import { ClientErrorCode } from '../../client-error-code';
import { writeFully } from '../disk';

const FORMAT = 1;
const HEADER = `trunkline working copy ${FORMAT}\n`;
const NEWLINE = 0x0a;

/**
 * A file of JSON lines after a header with the format's number. The first line is a whole state, and each later one
 * a change to it. A line counts once it has its line end, so a reader or a kill never meets half of a change.
 */
export class Journal<Entry> {
  private descriptor?: number;

  private constructor(
    private readonly file: string,
    private firstEnd: number,
    private end: number,
  ) {}

  static read<Entry>(file: string): { journal: Journal<Entry>; entries: Entry[] } {
    const bytes = readFileSync(file);
    const format = /^trunkline working copy (\d+)\n/.exec(bytes.toString('latin1', 0, 40))?.[1];
    if (format !== undefined && Number(format) !== FORMAT) {
      throw new SvnError(
        ClientErrorCode.UnsupportedFormat,
        `'${file}' has format ${format}; this tl reads ${FORMAT}`,
        {
          hint: 'Use a newer tl.',
        },
      );
    }
    const end = bytes.lastIndexOf(NEWLINE) + 1;
    try {
      const lines = bytes.toString('utf8', HEADER.length, end - 1).split('\n');
      const entries = lines.map((line) => JSON.parse(line) as Entry);
      return { journal: new Journal(file, bytes.indexOf(NEWLINE, HEADER.length) + 1, end), entries };
    } catch (cause) {
      throw new SvnError(ClientErrorCode.WorkingCopyCorrupt, `'${file}' is damaged`, {
        hint: 'Check out a new working copy, and copy your changed files into it.',
        cause,
      });
    }
  }

  static create<Entry>(file: string, state: Entry): void {
    new Journal<Entry>(file, 0, 0).restart(state);
  }

  /** Whether the changes cost enough to read that a new first line is worth writing. */
  get isLong(): boolean {
    return this.end - this.firstEnd > this.firstEnd / 8 + 32_768;
  }

  append(entry: Entry): void {
    if (this.descriptor === undefined) ftruncateSync((this.descriptor = openSync(this.file, 'r+')), this.end);
    const line = Buffer.from(`${JSON.stringify(entry)}\n`);
    writeFully(this.descriptor, line, this.end);
    this.end += line.length;
  }

  /** Replaces the whole file in one step. */
  restart(state: Entry): void {
    this.close();
    const bytes = Buffer.from(`${HEADER}${JSON.stringify(state)}\n`);
    const descriptor = openSync(`${this.file}.new`, 'w');
    try {
      writeFully(descriptor, bytes);
      fsyncSync(descriptor);
    } finally {
      closeSync(descriptor);
    }
    renameSync(`${this.file}.new`, this.file);
    this.firstEnd = this.end = bytes.length;
  }

  close(): void {
    if (this.descriptor !== undefined) closeSync(this.descriptor);
    this.descriptor = undefined;
  }
}
