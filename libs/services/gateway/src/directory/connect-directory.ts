import { isIP } from 'node:net';
import { Client } from 'ldapts';
import { hostOf } from '../http/host-of';
import type { DirectorySettings } from './directory-settings';

const TIMEOUT_MS = 5000;

/** A connection to one server, encrypted as the settings say and bound as the service account. */
export async function connectDirectory(server: URL, settings: DirectorySettings): Promise<Client> {
  const client = new Client({ url: server.href, connectTimeout: TIMEOUT_MS, timeout: TIMEOUT_MS });
  try {
    if (server.protocol === 'ldap:' && settings.startTls) await startTls(client, hostOf(server));
    await client.bind(settings.bindDn, settings.bindPassword);
    return client;
  } catch (error) {
    await disconnect(client);
    throw error;
  }
}

export function disconnect(client: Client): Promise<void> {
  return client.unbind().catch(() => undefined);
}

/** The library neither tells TLS which name the certificate must have, nor limits the time of the handshake. */
function startTls(client: Client, host: string): Promise<void> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => reject(new Error('StartTLS timed out')), TIMEOUT_MS);
    client
      .startTLS({ host, servername: isIP(host) === 0 ? host : undefined })
      .then(resolve, reject)
      .finally(() => clearTimeout(timer));
  });
}
