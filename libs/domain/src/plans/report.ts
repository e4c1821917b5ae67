import { ErrorCode, SvnError } from '../errors';
import {
  childOf,
  isWithin,
  joinPaths,
  pathBelow,
  ROOT,
  segmentsOf,
  type Depth,
  type Path,
  type Revision,
} from '../paths';

/**
 * A line of a working copy's account of itself. The first line covers the target; the rest follow depth first,
 * and name only what differs from the folder above.
 */
export interface ReportEntry {
  /** From the target. */
  readonly path: Path;
  /** Absent if the working copy lacks the node. */
  readonly revision?: Revision;
  /** `exclude`: the user has cropped it from the working copy. */
  readonly depth: Depth | 'exclude';
  /** The folder is there, but none of its properties or entries, except those reported. */
  readonly startEmpty: boolean;
  /** Where in the repository a switched node comes from. */
  readonly switchedTo?: Path;
  /** Set if the working copy has a lock token for it. `heldOn` is the path that the token locks now, if any. */
  readonly lock?: { readonly heldOn?: Path };
}

/** Reads a report once, in step with a walk of the working copy. Paths here are from the edit's anchor. */
export class ReportCursor {
  private upcoming: ReportEntry | undefined;

  constructor(
    private readonly entries: AsyncIterator<ReportEntry>,
    private readonly target: Path,
  ) {}

  /**
   * The revision of the anchor, and the state of the target. A target that is switched or missing is reported
   * twice: first as a placeholder that gives the revision and depth.
   */
  async start(): Promise<{ revision: Revision; entry: ReportEntry }> {
    await this.advance();
    const first = await this.advance();
    if (first?.path !== this.target || first.revision === undefined || first.switchedTo !== undefined) {
      throw new SvnError(ErrorCode.BadReport, 'Invalid report for top level of working copy');
    }
    const { revision } = first;
    if (this.upcoming?.path !== this.target) return { revision, entry: first };
    if (this.target === ROOT) throw new SvnError(ErrorCode.BadReport, 'Two top-level reports with no target');
    const second = (await this.advance()) as ReportEntry;
    return { revision, entry: second.revision === undefined ? { ...second, depth: first.depth } : second };
  }

  hasEntriesBelow(folder: Path): boolean {
    const path = this.upcoming?.path;
    return path !== undefined && path !== folder && isWithin(path, folder);
  }

  /** The next child of the folder that the report has anything to say about; its entry, if it has its own. */
  async nextChild(folder: Path): Promise<{ name: string; entry?: ReportEntry } | undefined> {
    if (!this.upcoming || !this.hasEntriesBelow(folder)) return undefined;
    const [name = ''] = segmentsOf(pathBelow(folder, this.upcoming.path));
    return this.upcoming.path === childOf(folder, name) ? { name, entry: await this.advance() } : { name };
  }

  async skipBelow(folder: Path): Promise<void> {
    while (this.hasEntriesBelow(folder)) await this.advance();
  }

  private async advance(): Promise<ReportEntry | undefined> {
    const current = this.upcoming;
    const next = await this.entries.next();
    this.upcoming = next.done ? undefined : { ...next.value, path: joinPaths(this.target, next.value.path) };
    return current;
  }
}
