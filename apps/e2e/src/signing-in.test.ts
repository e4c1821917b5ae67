import { ErrorCode } from '@trunkline/domain';
import { text } from '@trunkline/formats';
import { expect, it, onTestFinished } from 'vitest';
import { overSvn, useTrunkline, User } from './harness';
import { RawClient } from './harness/raw-client';
import { query } from './harness/storage';

const trunkline = useTrunkline();
const [harry, stranger] = [new User('harry'), new User()];

async function repositoryWithFile(anonymous: string) {
  const repository = await trunkline.createRepository({ anonymous });
  await harry.put(`${repository.url}/file`, 'text');
  return { ...repository, url: overSvn(repository.url) };
}

const lastAuthor = (url: string) => harry.svn('info', '--show-item=last-changed-author', '--no-newline', url);

it.each([
  ['none', { reads: false, commits: false }],
  ['read', { reads: true, commits: false }],
  ['write', { reads: true, commits: true }],
])('keeps someone anonymous to what the setting %s allows', async (anonymous, { reads, commits }) => {
  const { url } = await repositoryWithFile(anonymous);
  const refusal = async (...args: string[]) => (await stranger.trySvn(...args)).codes.at(-1);

  expect(await refusal('cat', `${url}/file`)).toBe(reads ? undefined : 'E170001');
  expect(await refusal('mkdir', '-m', 'Try', `${url}/folder`)).toBe(commits ? undefined : 'E170001');
  expect(await refusal('lock', `${url}/file`)).toBe('E170001');
  expect(await lastAuthor(url)).toBe(commits ? '' : 'harry');
});

it('has the stock client sign in when it first writes, and records the author', async () => {
  const { url } = await repositoryWithFile('read');
  await new User('sally').svn('mkdir', '-m', 'Signed', `${url}/folder`);
  expect(await lastAuthor(url)).toBe('sally');
});

it('asks in mid-session for a password, takes a second try, and then asks no more', async () => {
  const client = await RawClient.connect((await repositoryWithFile('read')).url);
  expect(client.mechanisms).toEqual(['ANONYMOUS', 'CRAM-MD5']);
  expect((await client.cat('file')).content).toBe('text');

  client.send(['lock', [text('file'), [], false, []]]);
  expect(await client.readMechanisms()).toEqual(['CRAM-MD5']);
  await expect(client.signIn()).rejects.toThrow('Must authenticate with listed mechanism');
  await expect(client.signIn('sally', 'wrong')).rejects.toThrow('Username or password incorrect');
  await client.signIn('sally');

  const lock = (await client.reply()).tuple();
  const [, token, owner] = [lock.text(), lock.bytes(), lock.text()];
  expect(owner).toBe('sally');
  await client.call('unlock', text('file'), [token], false);
  expect(client.mechanisms).toEqual([]);
});

it('asks an anonymous session to sign in once the repository is closed to it', async () => {
  const { url, route } = await repositoryWithFile('read');
  const client = await RawClient.connect(url);
  await trunkline.admin('PATCH', route, { anonymous: 'none' });

  client.send(['get-latest-rev', []]);
  expect(await client.readMechanisms()).toEqual(['CRAM-MD5']);
});

it('answers an unknown name as it does a wrong password, and hangs up after ten tries', async () => {
  const client = await RawClient.open((await trunkline.createRepository()).url);
  await client.greet();
  for (let attempt = 0; attempt < 10; attempt++) {
    const name = attempt % 2 === 0 ? 'harry' : 'nobody';
    await expect(client.signIn(name, 'wrong')).rejects.toThrow('Username or password incorrect');
  }
  await expect(client.reply()).rejects.toMatchObject({ code: ErrorCode.NotAuthorized });
  await expect(client.read()).rejects.toMatchObject({ code: ErrorCode.ConnectionClosed });
});

it('tells the client of a fault in the middle of a sign-in, and lets nobody in', async () => {
  const [closed, open] = [await repositoryWithFile('none'), await repositoryWithFile('read')];
  const ira = await trunkline.addUser('ira');
  await query(trunkline, 'ALTER TABLE sign_in_failures RENAME TO away');
  onTestFinished(async () => void (await query(trunkline, 'ALTER TABLE away RENAME TO sign_in_failures')));

  for (const { url } of [closed, open]) {
    const { status, stderr } = await ira.trySvn('mkdir', '-m', 'New', `${url}/new`);
    expect([status, stderr]).toEqual([1, expect.stringContaining("the server's log has the details")]);
  }
  expect(await stranger.svn('list', open.url)).toBe('file\n');
});
