import { Command } from 'commander';
import { route } from '../../client/route';
import type { GlobalOptions } from '../../global-options';

/** A command about one user's mail. */
export function forUser(name: string, description: string): Command {
  return new Command(name).description(description).option('--for <user>', 'whose mail (default: your own)');
}

export function userRoute(command: Command): string {
  const options = command.optsWithGlobals<GlobalOptions & { for?: string }>();
  return route`/users/${options.for ?? options.user}`;
}
