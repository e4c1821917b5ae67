import type { Dice } from '@trunkline/test-services';
import type { Side } from './side';
import { REPO } from './step';

/** Few names, so that users often want the same one, and paths come back after a deletion. */
const NAMES = ['a', 'b', 'c', 'A', 'd e', 'é'];
export const BRANCHES = ['trunk', 'branches/one', 'branches/two'];

export interface Listing {
  readonly youngest: number;
  readonly files: readonly string[];
  readonly folders: readonly string[];
}

export async function listRepository(side: Side): Promise<Listing> {
  const admin = side.user('admin');
  const [youngest, listed] = await Promise.all([
    admin.svn('info', '--show-item', 'revision', side.url),
    admin.svn('list', '-R', side.url),
  ]);
  const paths = listed.split('\n').filter(Boolean);
  return {
    youngest: Number(youngest),
    files: paths.filter((path) => !path.endsWith('/')),
    folders: paths.filter((path) => path.endsWith('/')).map((path) => path.slice(0, -1)),
  };
}

/** Random things for a user to act on, drawn from what their working copy and the repository hold. */
export class Scene {
  private readonly local;

  constructor(
    readonly dice: Dice,
    private readonly side: Side,
    private readonly user: string,
    private readonly listing: Listing,
  ) {
    const { files, folders } = side.onDisk(user);
    // Names with a dot are what conflicts leave behind.
    this.local = { files: files.filter((path) => !path.includes('.')), folders };
  }

  file() {
    return this.dice.pick(this.local.files) ?? this.newPath();
  }

  folder() {
    return this.dice.pick(this.local.folders);
  }

  /** A file or folder below the top of the working copy. */
  path() {
    return this.dice.pick([...this.local.files, ...this.local.folders.slice(1)]) ?? this.newPath();
  }

  /** Often the whole working copy. */
  target() {
    return this.dice.oneIn(3) ? this.path() : 'wc';
  }

  newPath(): string {
    return this.newName(this.folder(), [...this.local.files, ...this.local.folders]);
  }

  fileUrl() {
    return urlOf(this.dice.pick(this.listing.files) ?? 'trunk/a');
  }

  folderUrl() {
    return urlOf(this.dice.pick(this.listing.folders));
  }

  branchUrl() {
    return urlOf(this.dice.pick(BRANCHES));
  }

  /** A file or folder inside a branch. */
  url() {
    const { files, folders } = this.listing;
    const inner = folders.filter((path) => path !== 'branches' && !BRANCHES.includes(path));
    return urlOf(this.dice.pick([...files, ...inner]) ?? 'trunk/a');
  }

  newUrl() {
    const { files, folders } = this.listing;
    return urlOf(this.newName(this.dice.pick(folders), [...files, ...folders]));
  }

  /** Where some branch has, or would have, a path of the working copy. */
  counterpartOf(path: string) {
    return this.branchUrl() + encodeURI(path.slice('wc'.length));
  }

  /** Half of the time a recent one. */
  revision() {
    const { youngest } = this.listing;
    return String(youngest - this.dice.below(this.dice.oneIn(2) ? Math.min(youngest, 4) : youngest));
  }

  word() {
    return `${this.user}-${this.dice.below(1000)}`;
  }

  text() {
    return Array.from({ length: 5 }, () => `${this.word()}\n`).join('');
  }

  /** The file's text with one line changed or added. */
  edited(file: string) {
    const text = this.local.files.includes(file) ? this.side.user(this.user).read(file) : '';
    const lines = text.split(/(?<=\n)/);
    lines.splice(this.dice.below(lines.length), this.dice.below(2), `${this.word()}\n`);
    return lines.join('');
  }

  private newName(folder: string, taken: readonly string[]) {
    const free = NAMES.map((name) => `${folder}/${name}`).filter((path) => !taken.includes(path));
    return this.dice.pick(free) ?? `${folder}/${this.word()}`;
  }
}

export function urlOf(path: string) {
  return `${REPO}/${encodeURI(path)}`;
}
