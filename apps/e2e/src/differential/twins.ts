import { expect } from 'vitest';
import { run, SCHEME, type Scheme, type Svnserve, type Trunkline } from '../harness';
import { Side } from './side';
import { describeStep, type Action } from './step';

/**
 * A repository on Trunkline and one on `svnserve`, or for HTTP on `mod_dav_svn`. All that is done to one is done to
 * the other, and compared.
 */
export class Twins {
  readonly steps: string[] = [];

  private constructor(
    readonly reference: Side,
    readonly ours: Side,
    private readonly dumps: () => Promise<[string, string]>,
  ) {}

  static async create(
    svnserve: Svnserve,
    trunkline: Trunkline,
    { authz, scheme = SCHEME }: { authz?: string; scheme?: Scheme } = {},
  ) {
    const theirs = await svnserve.createRepository({ authz, scheme });
    const ours = await trunkline.createRepository({ lockBreaking: 'anyone', revpropChanges: 'all' });
    if (authz !== undefined) await trunkline.admin('PUT', `${ours.route}/authz`, authz);
    return new Twins(new Side(theirs.url), new Side(trunkline.url(ours.name, 0, scheme)), () =>
      Promise.all([
        run('svnadmin', ['dump', '-q', theirs.folder]),
        trunkline.admin('GET', `${ours.route}/dump`),
      ]),
    );
  }

  /** Gives the outcome that both sides had, if the action is a command. */
  async perform(user: string, action: Action) {
    const step = { ...action, user };
    this.steps.push(describeStep(step));
    const [theirs, ours] = await Promise.all([this.reference.perform(step), this.ours.perform(step)]);
    const context = `${describeStep(step)}\nSubversion: ${theirs?.stderr}\nTrunkline: ${ours?.stderr}`;
    expect(ours?.outcome, context).toEqual(theirs?.outcome);
    return theirs?.outcome;
  }

  async compareWorkingCopies(user: string) {
    const [theirs, ours] = await Promise.all([this.reference.workingCopy(user), this.ours.workingCopy(user)]);
    expect(ours, `${user}'s working copy`).toEqual(theirs);
  }

  async compareDumps() {
    const [theirs, ours] = await this.dumps();
    expect(this.ours.normalize(ours), 'the dumps').toBe(this.reference.normalize(theirs));
  }
}
