import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { Duplex } from 'node:stream';
import { ErrorCode, hasCode, SvnError } from '@trunkline/domain';
import { ClientErrorCode } from '../../client-error-code';
import type { Environment } from '../access-options';
import { authorityOf } from '../authority';
import type { Credentials } from '../credentials/credentials';
import type { RepositoryAccess } from '../repository-access';
import { sshCommand } from './ssh-command';
import { SvnAccess } from './svn-access';

/** `svn+ssh://`. The program asks for passphrases and about host keys on the terminal, by itself. */
export async function openOverSsh(
  url: string,
  credentials: Credentials,
  env: Environment,
): Promise<RepositoryAccess> {
  const [program, ...args] = sshCommand(url, env.SVN_SSH);
  const dial = async (): Promise<Duplex> => {
    const child = spawn(program, args, { env, stdio: ['pipe', 'pipe', 'inherit'] });
    await once(child, 'spawn').catch(({ code }: NodeJS.ErrnoException) => {
      throw new SvnError(
        ClientErrorCode.TunnelFailed,
        `Can't create tunnel: '${program}' cannot be run (${code})`,
        {
          hint: 'Install OpenSSH, or name another program in SVN_SSH.',
        },
      );
    });
    // It ends by itself once its input is closed.
    child.unref();
    return Duplex.from({ readable: child.stdout, writable: child.stdin });
  };
  return SvnAccess.open(url, credentials, { dial, username: authorityOf(url).user }).catch(
    (error: unknown) => {
      if (!hasCode(error, ErrorCode.ConnectionClosed)) throw error;
      throw new SvnError(error.code, error.message, {
        hint: "To see why ssh ended, set SVN_SSH to 'ssh -v'.",
      });
    },
  );
}
