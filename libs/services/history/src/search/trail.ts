import { joinPaths, pathBelow, type Location, type LocationSegment, type Path } from '@trunkline/domain';
import type { PathId } from '../indexing/number-paths';
import type { Inquiry } from '../inquiry';
import { ComingsAndGoings, type Turn } from './comings-and-goings';

/** One question goes back through so many copies, and so many revisions in which a path may have come or gone. */
export const MAX_STEPS = 1000;

export interface Source extends Location {
  readonly isFolder: boolean;
}

export interface TrailSegment extends LocationSegment {
  /** Nothing lay below the path, so its own changes are all that there is to find. */
  readonly file?: { readonly id?: PathId };
}

/** Where to look for the changes that concern some paths. */
export class Trail {
  /** Changes to folders above, which brought a path into being or took it away. */
  readonly turns: Turn[] = [];
  private readonly found = new Map<string, TrailSegment>();
  private readonly history: ComingsAndGoings;

  constructor(
    private readonly inquiry: Inquiry,
    private readonly follows: boolean,
  ) {
    this.history = new ComingsAndGoings(inquiry);
  }

  /** Changes at or below these paths, in these revisions. The paths that were asked about come first. */
  get segments(): TrailSegment[] {
    return [...this.found.values()];
  }

  /** Adds all that was ever at these paths. Returns whether there was anything, as far as the reader may know. */
  async add(...paths: Path[]): Promise<boolean> {
    const { access, head } = this.inquiry;
    const readable = paths.filter((path) => access.canRead(path));
    for (const path of paths) this.found.set(`0${path}`, { path, oldest: 0, youngest: head.revision });
    await this.history.load(readable);

    const sources: Source[] = [];
    let existed = false;
    for (const path of readable) {
      for (const turns of this.history.byRevision(path).slice(0, MAX_STEPS)) {
        const effect = await this.effectOn(path, turns);
        if (!effect) continue;
        existed = true;
        this.keep(path, turns);
        if (effect.source) sources.push(effect.source);
      }
    }
    await this.follow(sources);
    return existed;
  }

  /** Adds the lines of history that copies came from, all of them one step at a time. */
  async follow(sources: readonly Source[]): Promise<void> {
    while (this.follows && sources.length > 0) {
      const room = Math.max(0, MAX_STEPS - this.found.size);
      const readable = sources.filter(({ path }) => this.inquiry.access.canRead(path)).slice(0, room);
      await this.history.load(readable.map(({ path }) => path));
      sources = readable.flatMap((source) => this.stepBack(source) ?? []);
    }
  }

  /** Adds the segment that ends here. Returns where that came from, unless it has been followed already. */
  private stepBack({ path, revision, isFolder }: Source): Source | undefined {
    const isArrival = (turn: Turn): boolean => turn.brings && turn.revision <= revision;
    const turns = this.history.byRevision(path).find((some) => some.some(isArrival)) ?? [];
    const oldest = turns[0]?.revision ?? 0;
    const known = this.found.get(`${oldest}${path}`);
    const file = isFolder ? undefined : { id: this.history.idOf(path) };
    this.found.set(`${oldest}${path}`, {
      path,
      oldest,
      youngest: Math.max(revision, known?.youngest ?? 0),
      file,
    });
    if (known) return undefined;
    this.keep(path, turns);
    return sourceOf(path, turns, isFolder);
  }

  /** Whether one revision's turns concern the path. Only the trees know what a copied or deleted folder held. */
  private async effectOn(path: Path, turns: readonly Turn[]): Promise<{ source?: Source } | undefined> {
    const [deepest] = turns as [Turn];
    if (deepest.path === path)
      return deepest.brings ? { source: sourceOf(path, turns, deepest.isFolder) } : {};
    if (!turns.some(({ copyFrom, removes }) => copyFrom ?? removes)) return undefined;
    const { trees } = this.inquiry;
    const node = await trees.find({ path, revision: deepest.revision });
    if (node) return { source: sourceOf(path, turns, node.kind === 'dir') };
    return (await trees.find({ path, revision: deepest.revision - 1 })) && {};
  }

  /** Where the path itself was added, deleted or replaced, what happened above it says nothing more. */
  private keep(path: Path, turns: readonly Turn[]): void {
    if (turns[0]?.path !== path) this.turns.push(...turns);
  }
}

/** Where a node that arrived with these turns was copied from, by itself or with a folder. */
function sourceOf(path: Path, turns: readonly Turn[], isFolder: boolean): Source | undefined {
  const arrival = turns.find(({ brings }) => brings);
  if (!arrival?.copyFrom) return undefined;
  const { copyFrom } = arrival;
  return {
    path: joinPaths(copyFrom.path, pathBelow(arrival.path, path)),
    revision: copyFrom.revision,
    isFolder,
  };
}
