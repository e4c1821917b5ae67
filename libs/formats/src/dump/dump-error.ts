import { SvnError, type Path, type Revision } from '@trunkline/domain';

/** A fault in a dump stream, and where it lies. */
export class DumpError extends SvnError {
  /**
   * The revision whose records were being read. If that is the last one that the reader gave, it may be
   * incomplete; if it is another, the last one given is whole.
   */
  readonly revision?: Revision;
  readonly path?: Path;

  constructor(fault: SvnError, revision?: Revision, path?: Path) {
    super(fault.code, fault.message + describePlace(revision, path), {
      hint: fault.hint,
      cause: fault.cause,
    });
    this.revision = revision;
    this.path = path;
  }
}

function describePlace(revision?: Revision, path?: Path): string {
  const parts = [];
  if (revision !== undefined) parts.push(`revision ${revision}`);
  if (path !== undefined) parts.push(`path '${path}'`);
  return parts.length === 0 ? '' : ` (${parts.join(', ')})`;
}
