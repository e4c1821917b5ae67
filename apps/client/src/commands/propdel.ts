import type { Command } from '../frame/command';
import { notEnoughArguments } from '../frame/usage-error';
import { changeProp } from '../local/change-prop';

export const command: Command = {
  usage: ['NAME [PATH...]'],
  options: ['quiet', 'recursive', 'depth', 'revision', 'json'],
  async run(invocation) {
    const [name, ...rest] = invocation.args;
    if (name === undefined) throw notEnoughArguments();
    await changeProp(invocation, name, null, rest);
  },
};
