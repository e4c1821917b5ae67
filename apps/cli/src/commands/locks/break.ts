import { SvnError } from '@trunkline/domain';
import type { BreakResult, Page } from '@trunkline/gateway';
import { Command } from 'commander';
import { route } from '../../client/route';
import { connect } from '../../global-options';

export function breakCommand(): Command {
  return new Command('break')
    .description('break locks')
    .argument('<name>', 'the repository')
    .argument('<paths...>')
    .requiredOption('--reason <text>', 'why, for the log')
    .action(async (name: string, paths: string[], { reason }: { reason: string }, command: Command) => {
      const { api, output } = await connect(command);
      const { items } = await api.call<Page<BreakResult>>('POST', route`/repos/${name}/locks/break`, {
        json: { paths, reason },
      });
      await output.rows(
        items,
        items.map(({ path, owner, error }) => [path, error?.message ?? `Broke the lock of ${owner}`]),
      );
      const errors = items.flatMap(({ error }) => error ?? []);
      if (errors[0])
        throw new SvnError(errors[0].code, `Failed for ${errors.length} of ${items.length} paths`);
    });
}
