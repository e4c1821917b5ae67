import { Option, type Command } from 'commander';
import { ApiClient } from './client/api-client';
import { Output } from './terminal/output';
import { signInPassword } from './terminal/passwords';

export interface GlobalOptions {
  readonly server: string;
  readonly user: string;
  readonly json?: boolean;
}

export function addGlobalOptions(program: Command): void {
  program
    .addOption(
      new Option('--server <url>', "the server's HTTP address")
        .env('TRUNKLINE_URL')
        .default('http://127.0.0.1:8080'),
    )
    .addOption(new Option('--user <name>', 'who to sign in as').env('TRUNKLINE_USER').default('admin'))
    .option('--json', 'print results as JSON');
}

/** The server and the form of output that the global options ask for. It may prompt for a password. */
export async function connect(command: Command): Promise<{ api: ApiClient; output: Output }> {
  const { server, user } = command.optsWithGlobals<GlobalOptions>();
  const api = new ApiClient(server, { user, password: await signInPassword(user) });
  return { api, output: outputOf(command) };
}

export function outputOf(command: Command): Output {
  return new Output(command.optsWithGlobals<GlobalOptions>().json ?? false);
}
