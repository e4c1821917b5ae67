import type { KeptSpan, LoadOptions } from '@trunkline/contracts';
import { ErrorCode, SvnError, type Revision } from '@trunkline/domain';

type Span = Required<KeptSpan>;

export const KEPT_HINT =
  'A load that renumbers is resumed with kept=FIRST-LAST (--kept FIRST-LAST): the revisions that it has made here.';

/** Says which of a dump's revisions an earlier run has loaded already, and under which numbers. */
export class Resumption {
  private readonly spans: readonly Span[];
  /** What the dump has yet to show of `spans`. */
  private readonly unseen: { first: Revision; last: Revision }[];

  constructor(
    private readonly options: LoadOptions,
    /** The youngest revision before this run. */
    private readonly start: Revision,
  ) {
    const spans = (options.kept ?? []).map(({ first, last = start }) => ({ first, last }));
    this.spans = spans.filter(({ first, last }) => first <= last);
    this.unseen = this.spans.map((span) => ({ ...span }));
    const beyond = this.spans.find(({ last }) => last > start);
    if (beyond) {
      throw new SvnError(
        ErrorCode.NoSuchRevision,
        `Cannot resume: the repository has no revision ${beyond.last}`,
      );
    }
  }

  /** Ask once for each revision of the dump, in order. `undefined` if it has yet to be loaded. */
  placeOf(inDump: Revision, youngest: Revision): { revision: Revision; isLast: boolean } | undefined {
    const [span] = this.unseen;
    if (span) {
      const revision = span.first++;
      if (revision === span.last) this.unseen.shift();
      return { revision, isLast: this.unseen.length === 0 };
    }
    if (!this.options.resume || inDump === youngest + 1) return undefined;
    if (inDump <= youngest) return { revision: inDump, isLast: inDump === this.start };
    throw new SvnError(ErrorCode.NoSuchRevision, `Cannot resume: the dump lacks revision ${youngest + 1}`, {
      hint: KEPT_HINT,
    });
  }

  checkAllSeen(): void {
    if (this.unseen.length === 0) return;
    throw new SvnError(
      ErrorCode.IncompleteData,
      'Cannot resume: the dump has fewer revisions than were kept',
    );
  }

  /** The revisions that this run and the earlier ones have made. */
  keptThrough(youngest: Revision): readonly Span[] {
    if (youngest === this.start) return this.spans;
    const latest = this.spans.at(-1);
    return latest?.last === this.start
      ? [...this.spans.slice(0, -1), { first: latest.first, last: youngest }]
      : [...this.spans, { first: this.start + 1, last: youngest }];
  }
}
