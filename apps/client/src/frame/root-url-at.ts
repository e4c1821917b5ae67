import { WorkingCopies } from '@trunkline/client';

/** What `^/` stands for at a local path: the root URL of its working copy's repository. */
export function rootUrlAt(path: string): Promise<string> {
  return WorkingCopies.use('read', async (all) => (await all.locate(path)).wc.facts.rootUrl);
}
