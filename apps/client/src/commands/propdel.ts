import type { Command } from '../frame/command';
import { notEnoughArguments } from '../frame/usage-error';
import { changeProp } from '../local/change-prop';
import { setRevisionProp } from '../remote/revision-props';

export const command: Command = {
  usage: ['NAME [PATH...]', 'NAME --revprop -r REV [TARGET]'],
  options: ['revprop', 'quiet', 'recursive', 'depth', 'revision', 'json'],
  async run(invocation) {
    const [name, ...rest] = invocation.args;
    if (name === undefined) throw notEnoughArguments();
    if (invocation.options.revprop) return setRevisionProp(invocation, name, null, rest);
    await changeProp(invocation, name, null, rest);
  },
};
