import type { Command } from '../frame/command';
import { COMMIT_OPTIONS } from '../frame/log-message';
import { makeLocalFolders, splitByKind } from '../local/schedule-paths';
import { makeUrls } from '../remote/url-forms';

export const command: Command = {
  usage: ['PATH...', 'URL...'],
  options: [...COMMIT_OPTIONS, 'quiet', 'parents', 'json'],
  async run(invocation) {
    const { urls, paths } = splitByKind(await invocation.targets());
    await (urls.length > 0 ? makeUrls(invocation, urls) : makeLocalFolders(invocation, paths));
  },
};
