import {
  ACTION_LETTERS,
  planCopies,
  planDeletion,
  planFolders,
  urlAt,
  type RepositoryAccess,
} from '@trunkline/client';
import { ErrorCode, SvnError, type Edit, type Path } from '@trunkline/domain';
import type { Invocation } from '../frame/invocation';
import { revisionPropsOf } from '../frame/log-message';
import { revisionOf } from '../frame/parse-revision';
import type { Target, UrlTarget } from '../frame/parse-target';
import { usageError } from '../frame/usage-error';
import { reportCommit } from '../local/report-commit';
import { sourceOf } from '../local/source-of';
import { withClient } from '../local/with-client';
import { withReader } from './with-reader';

// The forms of mkdir, delete, copy and move that commit at once.

export async function makeUrls(invocation: Invocation, targets: readonly UrlTarget[]): Promise<void> {
  const { repository, paths } = await openAll(invocation, targets);
  await commit(
    invocation,
    repository,
    await planFolders(repository, paths, invocation.options.parents ?? false),
  );
}

export async function deleteUrls(invocation: Invocation, targets: readonly UrlTarget[]): Promise<void> {
  const { repository, paths } = await openAll(invocation, targets);
  await commit(invocation, repository, await planDeletion(repository, paths));
}

/** A local source stands for what it is in the repository. */
export async function copyUrls(
  invocation: Invocation,
  from: readonly Target[],
  to: UrlTarget,
  how: 'copy' | 'move',
): Promise<void> {
  const [revision, isMove] = [revisionOf(invocation.options), how === 'move'];
  if (isMove && [revision, ...from.map(({ peg }) => peg)].some((it) => (it ?? 'HEAD') !== 'HEAD')) {
    throw new SvnError(
      ErrorCode.UnsupportedFeature,
      'Cannot specify revisions (except HEAD) with move operations',
    );
  }
  const {
    repository,
    paths: [destination = ''],
  } = await openAll(invocation, [to]);
  const sources = await withReader(invocation, async (client) => {
    const found = [];
    for (const target of from) found.push(await sourceOf(client, target, revision));
    return found;
  });
  if (sources.some((source) => source.repository.rootUrl !== repository.rootUrl))
    throw differentRepositories();
  const makesParents = invocation.options.parents ?? false;
  await commit(
    invocation,
    repository,
    await planCopies(repository, { sources, destination, makesParents, isMove }),
  );
}

async function openAll(
  invocation: Invocation,
  targets: readonly UrlTarget[],
): Promise<{ repository: RepositoryAccess; paths: Path[] }> {
  const paths: Path[] = [];
  const { repository } = await invocation.open(targets[0]?.url ?? '');
  for (const { url, peg } of targets) {
    if (peg !== undefined) throw usageError(`'${url}': a peg revision is not allowed here`);
    const opened = await invocation.open(url);
    if (opened.repository !== repository) throw differentRepositories();
    paths.push(opened.path);
  }
  return { repository, paths };
}

async function commit(
  invocation: Invocation,
  repository: RepositoryAccess,
  edit: readonly Edit[],
): Promise<void> {
  const summary = edit.flatMap(({ op, path }) =>
    op === 'add' || op === 'delete' ? `${ACTION_LETTERS[op]}    ${urlAt(repository.rootUrl, path)}` : [],
  );
  const props = await revisionPropsOf(invocation, summary);
  await withClient(invocation, 'read', async (client, reporter) => {
    client.notify({ action: 'committing', file: invocation.cwd });
    reportCommit(invocation, reporter, await repository.commit({ props }, edit));
  });
}

function differentRepositories(): SvnError {
  return new SvnError(ErrorCode.UnsupportedFeature, 'The URLs appear not to be in the same repository');
}
