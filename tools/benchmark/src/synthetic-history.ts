/** Made-up history for one repository. The same size always gives the same bytes. */
export class SyntheticHistory {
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
  private state = 1;

  constructor(readonly revisions: number) {}

  /** A whole number below the limit, from a seeded sequence. */
  random(limit: number): number {
    this.state = (this.state * 48_271) % 0x7fffffff;
    return this.state % limit;
  }

  pick<Item>(items: readonly Item[]): Item {
    return items[this.random(items.length)] as Item;
  }

  /** Revisions are spread evenly over ten years. */
  dateOf(revision: number): Date {
    return new Date(SyntheticHistory.START + Math.floor((SyntheticHistory.SPAN * revision) / this.revisions));
  }

  *dump(): Generator<string> {
    yield 'SVN-fs-dump-format-version: 2\n\n';
    for (let revision = 1; revision <= this.revisions; revision++) {
      yield this.revisionRecord(revision) + this.nodesOf(revision).join('');
    }
  }

  /** One date in a hundred is out of order, as after an import. */
  private revisionRecord(revision: number): string {
    const word = (): string => this.pick(SyntheticHistory.COMMON_WORDS);
    const rare = (): string => (this.random(2000) * 7919 + 1e6).toString(36);
    const date = this.dateOf(this.random(100) === 0 ? this.random(this.revisions) : revision);
    const props = Object.entries({
      'svn:author': `user${this.random(SyntheticHistory.AUTHORS)}`,
      'svn:date': date.toISOString().replace('Z', '000Z'),
      'svn:log': `${word()} the ${rare()} ${word()} in ${rare()}, see TICKET-${1000 + this.random(SyntheticHistory.TICKETS)}`,
    }).map(([name, value]) => `K ${name.length}\n${name}\nV ${value.length}\n${value}\n`);
    return record(`Revision-number: ${revision}\n`, 'Prop', `${props.join('')}PROPS-END\n`);
  }

  /** Mostly edits of one to three files. One revision in ten adds a file, and a few rename or branch. */
  private nodesOf(revision: number): string[] {
    if (revision === 1) {
      const modules = Array.from({ length: SyntheticHistory.MODULES }, (_, n) => `/trunk/module${n}`);
      const folders = ['/branches', '/trunk', ...modules].map((path) => `${node(path, 'add', 'dir')}\n`);
      return [...folders, ...modules.map((module, n) => this.addFile(`${module}/main${n}.c`))];
    }
    if (revision % 500 === 0) {
      this.branches.push(`/branches/release${revision}`);
      return [copy(`/branches/release${revision}`, 'dir', '/trunk', revision - 1)];
    }
    const fresh = `/trunk/module${this.random(SyntheticHistory.MODULES)}/file${revision}.${this.pick(['c', 'c', 'h', 'md'])}`;
    if (revision % 10 === 1) return [this.addFile(fresh)];
    if (revision % 100 === 2) {
      const old = this.files.splice(this.random(this.files.length), 1, fresh)[0] as string;
      this.texts.set(fresh, this.texts.get(old) as string[]);
      return [copy(fresh, 'file', old, revision - 1), `Node-path: ${old.slice(1)}\nNode-action: delete\n\n`];
    }
    const edited = new Set(Array.from({ length: 1 + this.random(3) }, () => this.pick(this.files)));
    return [...edited].map((path) => {
      const lines = this.texts.get(path) as string[];
      lines[this.random(lines.length)] = `  step(${revision});\n`;
      return record(node(path, 'change', 'file'), 'Text', lines.join(''));
    });
  }

  private addFile(path: string): string {
    const lines = Array.from({ length: 30 }, (_, line) => `  start(${this.files.length}, ${line});\n`);
    this.files.push(path);
    this.texts.set(path, lines);
    return record(node(path, 'add', 'file'), 'Text', lines.join(''));
  }
}

function node(path: string, action: string, kind: string): string {
  return `Node-path: ${path.slice(1)}\nNode-kind: ${kind}\nNode-action: ${action}\n`;
}

function copy(path: string, kind: string, source: string, revision: number): string {
  return `${node(path, 'add', kind)}Node-copyfrom-rev: ${revision}\nNode-copyfrom-path: ${source.slice(1)}\n\n`;
}

/** The body is ASCII, so its length is its size. */
function record(headers: string, part: 'Prop' | 'Text', body: string): string {
  return `${headers}${part}-content-length: ${body.length}\nContent-length: ${body.length}\n\n${body}\n`;
}
