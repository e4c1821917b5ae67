import { InvalidArgumentError, type Command } from 'commander';

export interface TeamOptions {
  readonly description?: string;
  readonly quota?: number | 'none';
}

export function withTeamOptions(command: Command): Command {
  return command
    .option('--description <text>', 'what the team does')
    .option('--quota <size>', "the most that it may store, such as 500M or 2T, or 'none'", parseQuota);
}

export function teamChangeOf({ description, quota }: TeamOptions): object {
  return { description, quotaBytes: quota === 'none' ? null : quota };
}

function parseQuota(text: string): number | 'none' {
  if (text === 'none') return text;
  const [, count, unit] = /^(\d+(?:\.\d+)?) *(?:([KMGT])i?)?B?$/i.exec(text) ?? [];
  if (count === undefined) throw new InvalidArgumentError("Give a size such as 500M or 2T, or 'none'.");
  return Math.round(Number(count) * 1024 ** (unit ? 'KMGT'.indexOf(unit.toUpperCase()) + 1 : 0));
}
