import type { Change } from '../events';
import type { Revision } from '../paths';
import type { TreeReader } from '../trees';
import { checkNoCaseClash } from './case-clashes';
import type { CommitPolicies } from './commit-policies';
import { forbiddenPathCheck } from './forbidden-paths';
import { checkTagsStay } from './frozen-tags';
import { checkFileSize } from './largest-file';

/**
 * Holds the changes that make `revision` against the policies for paths. `trees` has that revision and those before.
 * A copy is judged by its own name alone: what it holds is in the repository already, and may be of any size.
 */
export async function checkChanges(
  trees: TreeReader,
  revision: Revision,
  changes: readonly Change[],
  policies: CommitPolicies,
): Promise<void> {
  const { forbiddenPaths, maxFileBytes, tagFolders, caseClashes } = policies;
  if (forbiddenPaths.length > 0 || maxFileBytes !== null) {
    const checkPath = forbiddenPathCheck(forbiddenPaths);
    for (const { path, action, content } of changes) {
      if (action !== 'delete') checkPath(path);
      if (content) checkFileSize(path, content.size, policies);
    }
  }
  if (tagFolders.length > 0) await checkTagsStay(trees, revision - 1, changes, tagFolders);
  if (caseClashes === 'refuse') await checkNoCaseClash(trees, revision, changes);
}
