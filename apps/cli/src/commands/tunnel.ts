import { Command, Option } from 'commander';
import type { GlobalOptions } from '../global-options';
import type { TunnelOptions } from '../tunnel/run-tunnel';

export function tunnelCommand(): Command {
  return new Command('tunnel')
    .description("serve one svn+ssh:// client on standard input and output, in place of 'svnserve -t'")
    .option('-t, --tunnel', 'accepted as svnserve accepts it; there is no other mode')
    .option('--tunnel-user <name>', "who the client is (default: the system user's name)")
    .option('-r, --root <folder>', 'accepted and ignored: a URL names a repository, not a folder')
    .addOption(
      new Option(
        '--token-file <file>',
        "holds --user's access token (default: TRUNKLINE_PASSWORD, or else ~/.config/trunkline/tunnel-token)",
      ).env('TRUNKLINE_TOKEN_FILE'),
    )
    .addHelpText('after', "\nOnly an administrator's token with the scope 'admin' can act for other users.")
    .action(async (_options: object, command: Command) => {
      const { runTunnel } = await import('../tunnel/run-tunnel');
      await runTunnel(command.optsWithGlobals<GlobalOptions & TunnelOptions>());
    });
}
