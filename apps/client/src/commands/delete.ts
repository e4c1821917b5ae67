import type { Command } from '../frame/command';
import { COMMIT_OPTIONS } from '../frame/log-message';
import { deleteLocalPaths, splitByKind } from '../local/schedule-paths';
import { deleteUrls } from '../remote/url-forms';

export const command: Command = {
  usage: ['PATH...', 'URL...'],
  options: [...COMMIT_OPTIONS, 'force', 'quiet', 'targets', 'keep-local', 'json'],
  async run(invocation) {
    const { urls, paths } = splitByKind(await invocation.targets());
    await (urls.length > 0 ? deleteUrls(invocation, urls) : deleteLocalPaths(invocation, paths));
  },
};
