import { pathToFileURL } from 'node:url';
import type { Command } from '../frame/command';
import { parseTarget } from '../frame/parse-target';
import { notEnoughArguments, usageError } from '../frame/usage-error';

export const command: Command = {
  usage: ['PATH', 'DATA-FOLDER NAME'],
  options: ['quiet', 'json'],
  async run(invocation) {
    const { args, options, output, cwd } = invocation;
    const [place, name, extra] = args;
    if (place === undefined) throw notEnoughArguments();
    if (extra !== undefined) throw usageError('Too many arguments given');
    const target = parseTarget(`${place}@`, cwd);
    const where = target.kind === 'url' ? target.url : pathToFileURL(target.path).href;
    const url = await (await invocation.repositories()).create(where, name);
    if (options.json) output.json({ url });
    else if (!options.quiet) output.line(`Created the repository ${url}`);
  },
};
