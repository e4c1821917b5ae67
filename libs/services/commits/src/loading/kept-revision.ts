import {
  ancestorsOf,
  ErrorCode,
  PropName,
  SvnError,
  type Edit,
  type Path,
  type Props,
  type Revision,
  type TreeReader,
} from '@trunkline/domain';
import { KEPT_HINT } from './resumption';

interface Expectation {
  readonly step: number;
  readonly exists: boolean;
  readonly md5?: string;
}

/**
 * Holds the revision after which a load resumes against the dump's. They differ if the numbers are off, if someone
 * has committed here, or if the first dump was cut between two records and so looked whole.
 */
export class KeptRevision {
  private readonly expected = new Map<Path, Expectation>();
  private readonly deletedAt = new Map<Path, number>();
  private steps = 0;

  constructor(private readonly revision: Revision) {}

  checkStamp(stored: Props, inDump: Props): void {
    for (const name of [PropName.Date, PropName.Author]) {
      if (stored.get(name)?.toString('hex') === inDump.get(name)?.toString('hex')) continue;
      throw this.mismatch(`has another ${name} than the dump's`, `Is it the same dump? ${KEPT_HINT}`);
    }
  }

  expect(edit: Edit): void {
    const step = ++this.steps;
    if (edit.op === 'close') this.expected.set(edit.path, { step, exists: true, md5: edit.checksums?.md5 });
    if (edit.op !== 'delete') return;
    this.expected.set(edit.path, { step, exists: false });
    this.deletedAt.set(edit.path, step);
  }

  async check(trees: TreeReader): Promise<void> {
    for (const [path, { step, exists, md5 }] of this.expected) {
      if (ancestorsOf(path).some((folder) => (this.deletedAt.get(folder) ?? 0) > step)) continue;
      const node = await trees.find({ path, revision: this.revision });
      const stored = node?.kind === 'file' ? node.content.md5 : undefined;
      if (exists === (node !== undefined) && (md5 === undefined || md5 === stored)) continue;
      throw this.mismatch(
        `lacks the dump's change to '${path}'`,
        'If the first dump was cut short within this revision, load the whole one into a new repository.',
      );
    }
  }

  private mismatch(fault: string, hint: string): SvnError {
    return new SvnError(
      ErrorCode.Conflict,
      `Cannot resume: the repository's revision ${this.revision} ${fault}`,
      { hint },
    );
  }
}
