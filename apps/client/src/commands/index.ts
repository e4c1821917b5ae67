import type { Command } from '../frame/command';
import { usageError } from '../frame/usage-error';

export interface CommandEntry {
  readonly name: string;
  readonly aliases: readonly string[];
  readonly summary: string;
  /** A command's code is loaded only when it is run. */
  readonly load: () => Promise<{ command: Command }>;
}

function entry(names: string, summary: string, load: CommandEntry['load']): CommandEntry {
  const [name = '', ...aliases] = names.split(' ');
  return { name, aliases, summary, load };
}

export const COMMANDS: readonly CommandEntry[] = [
  // In a working copy

  // With or without one
  entry('init', 'Make a repository on this machine', () => import('./init')),
  entry('help ? h', 'Describe the program or its commands', () => import('./help')),
];

export function findCommand(word: string): CommandEntry {
  const found = COMMANDS.find(({ name, aliases }) => name === word || aliases.includes(word));
  if (!found) throw usageError(`Unknown subcommand: '${word}'`);
  return found;
}
