import type { Path } from '../paths';

/** What one user may do to the paths of one repository. */
export interface PathAccess {
  canRead(path: Path): boolean;
  canWrite(path: Path): boolean;
  /** The path and everything that could lie below it. */
  canReadTree(path: Path): boolean;
  canWriteTree(path: Path): boolean;
  /** Any path at all. */
  canReadSomething(): boolean;
  canWriteSomething(): boolean;
}
