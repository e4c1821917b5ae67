import { Option, type Command } from 'commander';
import { route } from '../../client/route';
import type { GlobalOptions } from '../../global-options';

export function ownerOption(): Option {
  return new Option('--for <user>', 'whose keys (default: your own)');
}

export function keysRoute(command: Command): string {
  const options = command.optsWithGlobals<GlobalOptions & { for?: string }>();
  return route`/users/${options.for ?? options.user}/ssh-keys`;
}
