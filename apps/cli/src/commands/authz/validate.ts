import { ErrorCode, SvnError } from '@trunkline/domain';
import type { DraftVerdict } from '@trunkline/gateway';
import { Command } from 'commander';
import { route } from '../../client/route';
import { connect } from '../../global-options';
import { openInput } from '../../terminal/open-input';

export function validateCommand(): Command {
  return new Command('validate')
    .description('check an authz file without setting it')
    .argument('<name>', 'the repository')
    .argument('<file>', "the authz file, or '-' for standard input")
    .option('--path <path>', 'also explain the rights that it would give on this path')
    .option('--for <user>', 'the user to ask about (default: someone who has not signed in)')
    .action(
      async (name: string, file: string, options: { path?: string; for?: string }, command: Command) => {
        const { api, output } = await connect(command);
        const verdict = await api.call<DraftVerdict>('POST', route`/repos/${name}/authz/draft`, {
          query: { path: options.path, user: options.for },
          body: await openInput(file),
          headers: { 'content-type': 'text/plain' },
        });
        if (verdict.error) throw new SvnError(ErrorCode.InvalidAccessRules, verdict.error.message);
        for (const warning of verdict.warnings) output.warn(warning);
        output.result(verdict, verdict.check?.explanation ?? 'The rules are valid.');
      },
    );
}
