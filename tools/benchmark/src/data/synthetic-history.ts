import { Dice } from './dice';
import { copyRecord, deleteRecord, fileRecord, folderRecord, revisionRecord } from './dump-records';

/** Made-up history for one repository. The same size always gives the same bytes. */
export class SyntheticHistory extends Dice {
  static readonly MODULES = 50;
  static readonly AUTHORS = 40;
  static readonly TICKETS = 5000;
  static readonly COMMON_WORDS = 'fix add remove update refactor test parser cache render layout'.split(' ');
  private static readonly START = Date.UTC(2015, 0, 1);
  private static readonly SPAN = Date.UTC(2025, 0, 1) - SyntheticHistory.START;

  /** The paths of the files that exist, once the dump has been read. */
  readonly files: string[] = [];
  readonly branches: string[] = [];
  private readonly texts = new Map<string, string[]>();

  constructor(readonly revisions: number) {
    super();
  }

  /** Revisions are spread evenly over ten years. */
  dateOf(revision: number): Date {
    return new Date(SyntheticHistory.START + Math.floor((SyntheticHistory.SPAN * revision) / this.revisions));
  }

  *dump(): Generator<Buffer> {
    for (let revision = 1; revision <= this.revisions; revision++) {
      yield Buffer.concat([this.revisionRecord(revision), ...this.nodesOf(revision)]);
    }
  }

  /** One date in a hundred is out of order, as after an import. */
  private revisionRecord(revision: number): Buffer {
    const word = (): string => this.pick(SyntheticHistory.COMMON_WORDS);
    const rare = (): string => (this.below(2000) * 7919 + 1e6).toString(36);
    const date = this.dateOf(this.below(100) === 0 ? this.below(this.revisions) : revision);
    const author = `user${this.below(SyntheticHistory.AUTHORS)}`;
    const message = `${word()} the ${rare()} ${word()} in ${rare()}, see TICKET-${1000 + this.below(SyntheticHistory.TICKETS)}`;
    return revisionRecord(revision, author, date, message);
  }

  /** Mostly edits of one to three files. One revision in ten adds a file, and a few rename or branch. */
  private nodesOf(revision: number): Buffer[] {
    if (revision === 1) {
      const modules = Array.from({ length: SyntheticHistory.MODULES }, (_, n) => `/trunk/module${n}`);
      const folders = ['/branches', '/trunk', ...modules].map(folderRecord);
      return [...folders, ...modules.map((module, n) => this.addFile(`${module}/main${n}.c`))];
    }
    if (revision % 500 === 0) {
      this.branches.push(`/branches/release${revision}`);
      return [copyRecord(`/branches/release${revision}`, 'dir', { path: '/trunk', revision: revision - 1 })];
    }
    const fresh = `/trunk/module${this.below(SyntheticHistory.MODULES)}/file${revision}.${this.pick(['c', 'c', 'h', 'md'])}`;
    if (revision % 10 === 1) return [this.addFile(fresh)];
    if (revision % 100 === 2) {
      const old = this.files.splice(this.below(this.files.length), 1, fresh)[0] as string;
      this.texts.set(fresh, this.texts.get(old) as string[]);
      return [copyRecord(fresh, 'file', { path: old, revision: revision - 1 }), deleteRecord(old)];
    }
    const edited = new Set(Array.from({ length: 1 + this.below(3) }, () => this.pick(this.files)));
    return [...edited].map((path) => {
      const lines = this.texts.get(path) as string[];
      lines[this.below(lines.length)] = `  step(${revision});\n`;
      return fileRecord(path, 'change', lines.join(''));
    });
  }

  private addFile(path: string): Buffer {
    const lines = Array.from({ length: 30 }, (_, line) => `  start(${this.files.length}, ${line});\n`);
    this.files.push(path);
    this.texts.set(path, lines);
    return fileRecord(path, 'add', lines.join(''));
  }
}
