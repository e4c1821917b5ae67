/** Copies `template` to a new database on the same server, and gives its URL. */
export async function createDatabase(serverUrl: string, name: string, template: string): Promise<string> {
  const { Client, escapeIdentifier } = await import('pg');
  const client = new Client(serverUrl);
  await client.connect();
  try {
    await client.query(`CREATE DATABASE ${escapeIdentifier(name)} TEMPLATE ${escapeIdentifier(template)}`);
  } finally {
    await client.end();
  }
  // Not through `URL`, which refuses the empty host of a URL that names a Unix socket.
  return serverUrl.replace(/^(\w+:\/\/[^/?]*)[^?]*/, `$1/${name}`);
}
