import { Command } from 'commander';
import { connect } from '../global-options';
import type { ImportOptions } from '../import/import-options';

export function importCommand(): Command {
  return new Command('import')
    .description('move a Subversion repository here; run it again to fetch what is new')
    .argument('<source>', "the repository's folder, or the URL of its root")
    .argument('[name]', "its name here (default: the source's last segment)")
    .option('--source-user <name>', 'who to sign in as at a URL; TRUNKLINE_SOURCE_PASSWORD is the password')
    .option('--config <file>', "the svnserve.conf that is in force, if not the repository's own")
    .option('--authz <file>', 'the access rules, in place of those that svnserve.conf names')
    .option('--authz-name <name>', "the repository's name in the [name:/path] sections of the rules")
    .option('--hooks <folder>', "also copy the hook scripts, into this folder of the server's: DIR/hooks")
    .option('--overwrite', "make the access rules, anonymous access, hooks and locks here match the source's")
    .action(async (source: string, name: string | undefined, options: ImportOptions, command: Command) => {
      const { api, output } = await connect(command);
      const { importRepository } = await import('../import/import-repository');
      const report = await importRepository(api, source, name, options);
      output.result(report, ...report.lines());
    });
}
