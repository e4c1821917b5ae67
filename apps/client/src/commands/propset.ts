import { resolve } from 'node:path';
import { isTextProp } from '@trunkline/domain';
import { decodeTextFile } from '@trunkline/formats';
import type { Command } from '../frame/command';
import { readNamedFile } from '../frame/read-named-file';
import { notEnoughArguments } from '../frame/usage-error';
import { changeProp } from '../local/change-prop';
import { setRevisionProp } from '../remote/revision-props';

export const command: Command = {
  usage: ['NAME VALUE PATH...', 'NAME -F FILE PATH...', 'NAME --revprop -r REV VALUE [TARGET]'],
  options: ['revprop', 'file', 'quiet', 'revision', 'targets', 'recursive', 'depth', 'force', 'json'],
  async run(invocation) {
    const { options, cwd } = invocation;
    const [name, ...rest] = invocation.args;
    const bytes = options.file === undefined ? undefined : await readNamedFile(resolve(cwd, options.file));
    const word = bytes ? '' : rest.shift();
    if (name === undefined || word === undefined) throw notEnoughArguments();
    const value = bytes && !isTextProp(name) ? bytes : Buffer.from(bytes ? decodeTextFile(bytes) : word);
    if (options.revprop) return setRevisionProp(invocation, name, value, rest);
    await changeProp(invocation, name, value, rest);
  },
};
