import { ClientErrorCode, type Notice } from '@trunkline/client';
import type { Invocation } from '../frame/invocation';
import type { Output } from '../terminal/output';
import { ConflictTally } from './conflict-tally';
import { textOf } from './notice-text';
import { Progress } from './progress';
import { shownPath } from './shown-path';

/** Tells the user what a command does: in `svn`'s words, or with `--json` as one list at the end. */
export class Reporter {
  readonly conflicts = new ConflictTally();
  hasFailedExternals = false;
  private readonly progress: Progress;
  private readonly events: object[] = [];
  /** The externals being fetched, innermost last. */
  private readonly externals: string[] = [];
  private changes = 0;
  private changesAtLastEnd = 0;
  private transmitted = 0;

  constructor(private readonly invocation: Invocation) {
    this.progress = new Progress(invocation.host.stderr);
  }

  notify(notice: Notice): void {
    const { cwd, options, output } = this.invocation;
    const { file, ...details } = notice;
    const path = shownPath(cwd, file);
    this.conflicts.take(notice);
    if (notice.action === 'external-failed') this.warnOfExternal(notice, path);
    const text = this.follow(notice) ?? textOf(notice, path);
    if (notice.action === 'transmitted') this.showProgress(notice.done, notice.total);
    else this.say(text, { path, ...details }, paintOf(notice, output.colors));
    if (notice.action === 'changed' && !options.quiet) this.showProgress(this.changes);
  }

  /** Something that has happened, for a reader and for a script. */
  say(text: string | undefined, event: object, paint?: (text: string) => string): void {
    const { options, output, host } = this.invocation;
    if (options.json) this.events.push(event);
    else if (text !== undefined && !options.quiet) {
      if (host.stdout.isTTY) this.progress.clear();
      output.line(text, paint);
    }
  }

  /** For the progress bar of a command that sends no notices. */
  countItem(): void {
    this.showProgress(++this.changes);
  }

  printSummary(): void {
    const { options, output } = this.invocation;
    this.progress.clear();
    if (!options.quiet && !options.json) this.conflicts.print(output);
  }

  end(): void {
    this.progress.clear();
    if (this.invocation.options.json) this.invocation.output.json(this.events);
  }

  /** Keeps track, and gives the lines that depend on what came before. */
  private follow(notice: Notice): string | undefined {
    if (isChange(notice)) this.changes++;
    if (notice.action === 'external') this.externals.push(notice.file);
    if (notice.action === 'transmitted') this.transmitted++;
    if (notice.action === 'committing') {
      const data = this.transmitted > 0 ? `Transmitting file data ${'.'.repeat(this.transmitted)}done\n` : '';
      return `${data}Committing transaction...`;
    }
    if (notice.action !== 'checked-out' && notice.action !== 'updated') return undefined;

    const isExternal = this.externals.at(-1) === notice.file && this.externals.pop();
    const hasChanges = this.changes > this.changesAtLastEnd;
    if (!isExternal) this.changesAtLastEnd = this.changes;
    const phrases =
      notice.action === 'checked-out'
        ? ['Checked out', 'Checked out external at']
        : hasChanges
          ? ['Updated to', 'Updated external to']
          : ['At', 'External at'];
    return isExternal
      ? `${phrases[1]} revision ${notice.revision}.\n`
      : `${phrases[0]} revision ${notice.revision}.`;
  }

  private warnOfExternal({ file, failure }: Notice & { action: 'external-failed' }, path: string): void {
    if (this.externals.at(-1) === file) this.externals.pop();
    this.hasFailedExternals = true;
    this.progress.clear();
    this.invocation.output.warn({
      code: ClientErrorCode.ExternalsFailed,
      message: `Error handling externals definition for '${path}':`,
    });
    this.invocation.output.warn(failure);
  }

  private showProgress(done: number, total?: number): void {
    if (!this.invocation.options.quiet) this.progress.show(done, total, () => this.invocation.output.flush());
  }
}

function isChange(notice: Notice): boolean {
  if (notice.action !== 'changed') return notice.action === 'deleted';
  return !!(notice.text ?? notice.props) || (notice.tree !== undefined && notice.tree !== 'conflicted');
}

function paintOf(notice: Notice, colors: Output['colors']): ((text: string) => string) | undefined {
  const what: unknown[] =
    notice.action === 'changed' ? [notice.tree, notice.text, notice.props] : [notice.action];
  if (what.includes('conflicted')) return (text) => colors.bold(colors.red(text));
  if (what.includes('deleted')) return colors.red;
  if (what.includes('added')) return colors.green;
  return what.includes('merged') || what.includes('skipped') ? colors.yellow : undefined;
}
