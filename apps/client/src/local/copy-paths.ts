import { statSync } from 'node:fs';
import { basename, join } from 'node:path';
import {
  copyFromRepository,
  copyLocal,
  copyToRepository,
  moveLocal,
  ClientErrorCode,
} from '@trunkline/client';
import { childOf, nameOf, SvnError } from '@trunkline/domain';
import type { Invocation } from '../frame/invocation';
import { revisionPropsOf } from '../frame/log-message';
import { revisionOf } from '../frame/parse-revision';
import type { PathTarget, Target, UrlTarget } from '../frame/parse-target';
import { reportCommit } from './report-commit';
import { sourceOf } from './source-of';
import { refuseMessage, withClient } from './with-client';

/** `copy` and `move` to a local path. Into a folder that exists, each source keeps its name. */
export async function copyToPath(
  invocation: Invocation,
  sources: readonly Target[],
  destination: PathTarget,
  isMove: boolean,
): Promise<void> {
  const { options } = invocation;
  refuseMessage(invocation);
  const isFolder = statSync(destination.path, { throwIfNoEntry: false })?.isDirectory();
  if (sources.length > 1 && !isFolder && !options.parents) {
    throw new SvnError(ClientErrorCode.NotWorkingCopy, `Path '${destination.path}' is not a directory`);
  }
  const placeOf = (name: string): string =>
    isFolder || sources.length > 1 ? join(destination.path, name) : destination.path;
  const how = {
    makesParents: options.parents,
    allowsMixedRevisions: options['allow-mixed-revisions'],
    ignoresExternals: options['ignore-externals'],
  };
  const revision = revisionOf(options);
  await withClient(invocation, 'write', async (client) => {
    for (const source of sources) {
      if (source.kind === 'path' && (isMove || (revision ?? source.peg) === undefined)) {
        await (isMove ? moveLocal : copyLocal)(client, source.path, placeOf(basename(source.path)), how);
      } else {
        const name =
          source.kind === 'path' ? basename(source.path) : nameOf((await client.open(source.url)).path);
        await copyFromRepository(client, await sourceOf(client, source, revision), placeOf(name), how);
      }
    }
  });
}

/** `copy` of a local path, as it is now, to a URL. */
export async function copyPathToUrl(
  invocation: Invocation,
  source: PathTarget,
  destination: UrlTarget,
): Promise<void> {
  const { repository, path } = await invocation.open(destination.url);
  const isFolder = (await repository.stat(path))?.kind === 'dir';
  const place = { repository, path: isFolder ? childOf(path, basename(source.path)) : path };
  await withClient(invocation, 'write', async (client, reporter) => {
    const props = (): ReturnType<typeof revisionPropsOf> =>
      revisionPropsOf(invocation, [`A    ${destination.url}`]);
    const info = await copyToRepository(client, source.path, place, {
      props,
      makesParents: invocation.options.parents,
    });
    reportCommit(invocation, reporter, info);
  });
}
