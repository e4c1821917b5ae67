import type { Dice } from '@trunkline/test-services';
import { BRANCHES, urlOf, type Listing } from './scene';
import { REPO, svn, type Action } from './step';

/**
 * Where merges go both ways, `svnserve` ends the children of revisions that it has left out, and the client loses
 * its place in the nesting. So only the revisions and their order are compared.
 */
const mergeLog = (url: string) => ({
  ...svn('log', '-qg', url),
  ignoring: /^(Reverse m|M)erged via: .*\n/gm,
});

/** What is asked of both servers about a session's whole history. */
export function closingQuestions(dice: Dice, { youngest, files, folders }: Listing): Action[] {
  const some = (paths: readonly string[], count: number) =>
    [...new Set(Array.from({ length: count }, () => dice.pick(paths) ?? 'trunk'))].map(urlOf);
  const branches = BRANCHES.map(urlOf);
  return [
    svn('log', '-v', '--xml', '--with-all-revprops', REPO),
    svn('list', '-R', '--xml', REPO),
    svn('info', '-R', REPO),
    svn('proplist', '-Rv', REPO),
    svn('diff', '-r', `1:${youngest}`, REPO),
    ...branches.flatMap((branch) => [
      mergeLog(branch),
      svn('log', '-v', '--stop-on-copy', '-r', '1:HEAD', branch),
      ...branches
        .filter((source) => source !== branch)
        .flatMap((source) => [
          svn('mergeinfo', '--show-revs', 'merged', '-R', source, branch),
          svn('mergeinfo', '--show-revs', 'eligible', source, branch),
          svn('diff', '--notice-ancestry', source, branch),
        ]),
    ]),
    ...some(folders, 3).flatMap((folder) => [svn('log', '-q', folder), mergeLog(folder)]),
    ...some(files, 8).flatMap((file) => [
      svn('log', '-q', file),
      mergeLog(file),
      svn('blame', file),
      svn('blame', '-g', file),
      svn('proplist', '-v', '--show-inherited-props', file),
    ]),
  ];
}
