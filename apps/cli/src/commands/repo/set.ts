import type { RepositorySettings } from '@trunkline/domain';
import type { RepositoryView } from '@trunkline/gateway';
import { Command, InvalidArgumentError, Option } from 'commander';
import { route } from '../../client/route';
import { connect } from '../../global-options';

/** Commander gives `true` for a flag without values. */
type Flags = Partial<Omit<RepositorySettings, 'lockRequired'>> & { lockRequired?: string[] | true };

export function setCommand(): Command {
  return new Command('set')
    .description("change a repository's settings")
    .argument('<name>')
    .addOption(
      choice('--anonymous <rights>', 'the most that someone not signed in may do', 'none', 'read', 'write'),
    )
    .addOption(
      choice('--revprop-changes <which>', 'the revision properties that may change', 'none', 'log', 'all'),
    )
    .addOption(choice('--lock-breaking <who>', "who may take another's lock", 'admins', 'stale', 'anyone'))
    .option('--lease-seconds <seconds>', 'how long an unused lock stays fresh', parseSeconds)
    .addOption(choice('--on-lapse <action>', 'what becomes of a lock whose lease lapses', 'mark', 'release'))
    .option('--lock-required [patterns...]', 'files that need a lock, such as "*.psd"; none clears the list')
    .action(async (name: string, flags: Flags, command: Command) => {
      const changes = flags.lockRequired === true ? { ...flags, lockRequired: [] } : flags;
      if (Object.keys(changes).length === 0) command.error('error: name at least one setting to change');
      const { api, output } = await connect(command);
      const repository = await api.call<RepositoryView>('PATCH', route`/repos/${name}`, { json: changes });
      output.result(repository, `Changed the settings of '${name}'.`);
    });
}

function choice(flags: string, description: string, ...values: string[]): Option {
  return new Option(flags, description).choices(values);
}

function parseSeconds(text: string): number {
  const seconds = Number(text);
  if (Number.isFinite(seconds) && seconds > 0) return seconds;
  throw new InvalidArgumentError('It must be a positive number.');
}
