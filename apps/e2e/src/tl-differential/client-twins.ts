import { expect } from 'vitest';
import { Side } from '../differential/side';
import { describeStep, type Action } from '../differential/step';
import { run, type Svnserve } from '../harness';
import { TlUser } from '../harness/tl-user';

/** Subversion gives up half way in some cases, as when a file has replaced a folder of mixed revisions. */
const SVN_FAULTS =
  /Working copy path .* does not exist in repository|Cannot replace a directory from within|invalid status for updating prop|but other errors follow|E235000/;

/**
 * `svn` lists merge sources in no fixed order, tells of mergeinfo that it sets only to elide it again, and miswrites the
 * other end of a move that lies outside the target.
 */
function comparable(output: string[]) {
  const isMerge = output.some((line) => line.startsWith('--- Recording'));
  const told = output.filter((line) => !isMerge || !/^(--- Recording|--- Eliding| [UG] {3})/.test(line));
  return told.map((part) =>
    part
      .replace(/(?<=> moved (from|to)) .*/, '')
      .split('\n')
      .sort()
      .join('\n'),
  );
}

/** Two repositories on `svnserve`. What is done to one with `svn` is done to the other with `tl`, and compared. */
export class ClientTwins {
  readonly steps: string[] = [];

  private constructor(
    readonly reference: Side,
    readonly ours: Side,
    private readonly folders: string[],
  ) {}

  static async create(svnserve: Svnserve) {
    const [theirs, ours] = await Promise.all([svnserve.createRepository(), svnserve.createRepository()]);
    const folders = [theirs.folder, ours.folder];
    return new ClientTwins(new Side(theirs.url), new Side(ours.url, (name) => new TlUser(name)), folders);
  }

  /** Gives what `svn` printed. Both must succeed or fail alike, and where they succeed, print the same lines. */
  async perform(user: string, action: Action) {
    const step = { ...action, user };
    this.steps.push(describeStep(step));
    const [theirs, ours] = await Promise.all([this.reference.perform(step), this.ours.perform(step)]);
    if (!theirs || !ours) return undefined;
    if (SVN_FAULTS.test(theirs.stderr)) return 'svn broke down';
    const context = `${describeStep(step)}\nsvn: ${theirs.stderr}\ntl: ${ours.stderr}`;
    expect(ours.outcome.status, context).toBe(theirs.outcome.status);
    if (theirs.outcome.status === 0)
      expect.soft(comparable(ours.outcome.output), context).toEqual(comparable(theirs.outcome.output));
    return theirs.outcome;
  }

  async compareWorkingCopies(name: string) {
    const [theirs, ours] = await Promise.all([this.reference, this.ours].map((side) => stateOf(side, name)));
    expect(ours, `${name}'s working copy`).toEqual(theirs);
  }

  async compareHistories() {
    const [theirs = '', ours = ''] = await Promise.all(
      this.folders.map((folder) => run('svnadmin', ['dump', '-q', folder])),
    );
    expect(this.ours.normalize(ours), 'the dumps').toBe(this.reference.normalize(theirs));
  }
}

async function stateOf(side: Side, name: string) {
  const user = side.user(name);
  const status = (await user.trySvn('status', '-v', 'wc')).stdout.split(/\n(?! +>)/);
  const props = (await user.trySvn('proplist', '-Rv', 'wc')).stdout.split(/^(?=Properties on)/m);
  const { files, folders } = side.onDisk(name);
  // Each client describes a conflict of properties in its own words.
  const texts = files.map((path) => [path, path.endsWith('.prej') ? '' : user.read(path)]);
  return { status: status.sort(), props: props.sort(), folders, texts };
}
