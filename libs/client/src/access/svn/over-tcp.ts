import { once } from 'node:events';
import { connect, type Socket } from 'node:net';
import { authorityOf } from '../authority';
import type { Credentials } from '../credentials/credentials';
import { cannotReach } from '../network-error';
import type { RepositoryAccess } from '../repository-access';
import { SvnAccess } from './svn-access';

const SVN_PORT = 3690;

/** `svn://` */
export function openOverTcp(url: string, credentials: Credentials): Promise<RepositoryAccess> {
  const { host, port = SVN_PORT } = authorityOf(url);
  const dial = async (): Promise<Socket> => {
    const socket = connect({ host, port, noDelay: true, keepAlive: true, keepAliveInitialDelay: 60_000 });
    await once(socket, 'connect').catch((error: Error) => {
      throw cannotReach(host, error);
    });
    return socket;
  };
  return SvnAccess.open(url, credentials, { dial });
}
