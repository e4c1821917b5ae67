import { joinPaths, type Path, type Revision } from '@trunkline/domain';
import { mergeRanges, type Mergeinfo, type MergeRange, type RangeList } from '@trunkline/formats';

/**
 * Says what a dump's revision numbers mean in the repository. They differ when the repository had revisions
 * before, or when the dump has gaps.
 */
export class Renumbering {
  /** From each of these revisions of the dump on, numbers are off by the same amount. */
  private readonly runs: { readonly from: Revision; readonly shift: number; through: Revision }[] = [];

  /** Announces the revision that is loaded next. */
  begin(inDump: Revision, here: Revision): void {
    const run = this.runs.at(-1);
    if (run?.shift === here - inDump && run.through === inDump - 1) run.through = inDump;
    else this.runs.push({ from: inDump, shift: here - inDump, through: inDump });
  }

  get changesNothing(): boolean {
    return this.runs.every(({ shift }) => shift === 0);
  }

  /** One that the dump leaves out stands for the last one before it. Those before the dump move with its first. */
  revision(inDump: Revision): Revision {
    const run = this.runs.findLast(({ from }) => from <= inDump) ?? this.runs[0];
    if (!run) return inDump;
    return (run === this.runs.at(-1) ? inDump : Math.min(inDump, run.through)) + run.shift;
  }

  mergeinfo(mergeinfo: Mergeinfo, parent: Path): Mergeinfo {
    const renumbered = [...mergeinfo].map(
      ([source, ranges]) => [joinPaths(parent, source), this.ranges(ranges)] as const,
    );
    return new Map(renumbered.filter(([, ranges]) => ranges.length > 0));
  }

  private ranges(ranges: RangeList): RangeList {
    const moved = ranges.map(({ first, last, inheritable }): MergeRange => ({
      first: Math.max(1, this.revision(first - 1) + 1),
      last: this.revision(last),
      inheritable,
    }));
    return moved
      .filter(({ first, last }) => first <= last)
      .reduce<RangeList>((all, one) => mergeRanges(all, [one]), []);
  }
}
