import {
  ancestorsOf,
  locationSegments,
  type Location,
  type LocationSegment,
  type Path,
  type Revision,
} from '@trunkline/domain';
import { kindBits } from '../indexing/kind-bits';
import { IN_REPOSITORY, type PathId } from '../indexing/number-paths';
import type { Inquiry } from '../inquiry';
import { Statement } from './statement';

/** How far back one question goes: through so many copies, and so many comings and goings of folders above. */
const MAX_COPIES = 100;
const MAX_TURNS = 1000;

/** A revision that added, deleted or replaced a path, or folders above it. */
interface Turn {
  readonly revision: Revision;
  readonly ids: readonly PathId[];
  /** The path itself is among those changed. */
  readonly isOwn: boolean;
}

/** Where to look for the changes that concern some paths. */
export class Trail {
  /** Changes at or below these paths, in these revisions. The paths that were asked about come first. */
  readonly segments: LocationSegment[] = [];
  /** Changes to folders above, which brought a path into being or took it away. */
  readonly turns: Turn[] = [];
  private copies = 0;

  constructor(
    private readonly inquiry: Inquiry,
    private readonly follows: boolean,
  ) {}

  /** Adds all that was ever at this path. Returns whether there was anything, as far as the reader may know. */
  async add(path: Path): Promise<boolean> {
    const { trees, access, head } = this.inquiry;
    this.segments.push({ path, oldest: 0, youngest: head.revision });
    if (!access.canRead(path)) return false;
    let existed = false;
    for (const turn of await this.turnsOf(path, 0, head.revision)) {
      const arrival = await trees.arrival({ path, revision: turn.revision });
      if (!arrival && !(await trees.find({ path, revision: turn.revision - 1 }))) continue;
      existed = true;
      if (!turn.isOwn) this.turns.push(turn);
      if (arrival?.copyFrom) await this.follow(arrival.copyFrom);
    }
    return existed;
  }

  /** Adds the line of history that a copy came from. */
  async follow(source: Location): Promise<void> {
    if (!this.follows || this.copies >= MAX_COPIES) return;
    for await (const segment of locationSegments(this.inquiry.trees, this.inquiry.access, source)) {
      const { path, oldest, youngest } = segment;
      const known = this.segments.findIndex((other) => other.path === path && other.oldest === oldest);
      if (known >= 0) {
        this.segments[known] = { path, oldest, youngest: Math.max(youngest, this.segments[known]!.youngest) };
        return;
      }
      this.segments.push(segment);
      this.turns.push(...(await this.turnsOf(path, oldest, oldest)).filter(({ isOwn }) => !isOwn));
      if (++this.copies >= MAX_COPIES) return;
    }
  }

  private async turnsOf(path: Path, oldest: Revision, youngest: Revision): Promise<Turn[]> {
    const ids = await this.inquiry.paths.idsOf([...ancestorsOf(path), path]);
    if (ids.size === 0) return [];
    const statement = new Statement(this.inquiry);
    const rows = await statement.run<Omit<Turn, 'isOwn'>>(
      `SELECT revision, array_agg(path_id ORDER BY path_id) AS ids FROM history_changes
       WHERE ${IN_REPOSITORY} AND ${statement.oneOf('path_id', [...ids.values()])}
         AND revision BETWEEN ${statement.value(oldest, 'int')} AND ${statement.value(youngest, 'int')}
         AND kinds & ${kindBits(['add', 'delete', 'replace'])} <> 0
       GROUP BY revision ORDER BY revision DESC LIMIT ${MAX_TURNS}`,
    );
    return rows.map((row) => ({ ...row, isOwn: row.ids.some((id) => id === ids.get(path)) }));
  }
}
