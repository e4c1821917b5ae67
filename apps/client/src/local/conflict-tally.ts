import type { Notice } from '@trunkline/client';
import type { Output } from '../terminal/output';

const TITLES = { text: 'Text conflicts', props: 'Property conflicts', tree: 'Tree conflicts' };

type Kind = keyof typeof TITLES;

const KINDS = Object.keys(TITLES) as Kind[];

/** The conflicts that a command has met, for its summary. */
export class ConflictTally {
  private readonly open = { text: new Set<string>(), props: new Set<string>(), tree: new Set<string>() };
  private readonly resolved = { text: 0, props: 0, tree: 0 };
  private skipped = 0;

  get files(): string[] {
    return [...new Set(KINDS.flatMap((kind) => [...this.open[kind]]))];
  }

  add(kind: Kind, file: string): void {
    this.open[kind].add(file);
  }

  take(notice: Notice): void {
    if (notice.action === 'skipped') this.skipped++;
    if (notice.action === 'resolved' && this.open[notice.conflict].delete(notice.file))
      this.resolved[notice.conflict]++;
    if (notice.action !== 'changed') return;
    for (const kind of KINDS) if (notice[kind] === 'conflicted') this.add(kind, notice.file);
  }

  print(output: Output): void {
    const anyResolved = KINDS.some((kind) => this.resolved[kind] > 0);
    const lines = KINDS.flatMap((kind) => {
      const [open, resolved] = [this.open[kind].size, this.resolved[kind]];
      const count = anyResolved ? `${open} remaining (and ${resolved} already resolved)` : open;
      return open + resolved > 0 ? [`  ${TITLES[kind]}: ${count}`] : [];
    });
    if (this.skipped > 0) lines.push(`  Skipped paths: ${this.skipped}`);
    if (lines.length > 0) output.line(['Summary of conflicts:', ...lines].join('\n'), output.colors.red);
  }
}
