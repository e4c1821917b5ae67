import { pathToFileURL } from 'node:url';
import { runTl } from '@trunkline/tl';
import { describe, expect, it } from 'vitest';
import { keyring, passwordOf, SCHEMES, useSvnserve, useTrunkline, type Scheme } from '../harness';
import { noise } from '../harness/noise';
import { TlUser } from '../harness/tl-user';
import { tellTwoUserStory } from '../two-user-story';
import { accessContract } from './access-contract';
import { signingIn } from './signing-in';

const trunkline = useTrunkline('embedded', { schemes: SCHEMES });
const apache = useSvnserve();

function optionsOf(username: string) {
  const { TRUNKLINE_CA_FILE: caFile, SVN_SSH } = keyring.tlEnv(username);
  return { username, password: passwordOf(username), env: { PATH: process.env.PATH, SVN_SSH }, caFile };
}

async function newUrl(scheme: Scheme | 'file') {
  const { name } = await trunkline.createRepository({ revpropChanges: 'all' });
  return scheme === 'file'
    ? `${pathToFileURL(trunkline.embedded!.data).href}/${name}`
    : trunkline.url(name, 0, scheme);
}

describe.each([...SCHEMES, 'file'] as const)('Trunkline over %s://', (scheme) => {
  accessContract(true, async () => ({ url: await newUrl(scheme), optionsOf }));

  it('lets two users of tl share /calc', async () => {
    await tellTwoUserStory(await newUrl(scheme), new TlUser('harry'), new TlUser('sally'));
  });
});

describe.each(['svn', 'http'] as const)("Apache's server over %s://", (scheme) => {
  accessContract(false, async () => ({ url: (await apache.createRepository({ scheme })).url, optionsOf }));

  it('lets two users of tl share /calc', async () => {
    await tellTwoUserStory(
      (await apache.createRepository({ scheme })).url,
      new TlUser('harry'),
      new TlUser('sally'),
    );
  });
});

describe("Apache's server, without bulk updates", () => {
  const newStrictUrl = async () =>
    (await apache.createRepository({ scheme: 'http' })).url.replace('/svn/', '/strict/');
  accessContract(false, async () => ({ url: await newStrictUrl(), optionsOf }));

  it('takes a file that is too large to hold in memory', async () => {
    const [url, user, bytes] = [
      `${await newStrictUrl()}/large`,
      new TlUser('harry'),
      noise('large')(5_000_000),
    ];
    await user.put(url, bytes);
    expect((await user.trySvn('cat', url)).bytes.equals(bytes)).toBe(true);
  });
});

it('renews a lock, and waits for one and records it in the working copy', async () => {
  const [url, harry, sally] = [await newUrl('svn'), new TlUser('harry'), new TlUser('sally')];
  await harry.put(`${url}/art`, 'art');
  await sally.svn('checkout', url, '.');
  await harry.svn('lock', `${url}/art`);
  expect(await harry.svn('lock', '--renew', `${url}/art`)).toMatch(/^'.*art' renewed/);
  expect((await sally.trySvn('lock', '--renew', 'art')).status).toBe(1);
  expect((await sally.trySvn('lock', '--wait', '--force', 'art')).stderr).toContain('mutually exclusive');

  let unlocking: Promise<string> | undefined;
  const signIn = ['--username', 'sally', '--password', passwordOf('sally'), '--no-auth-cache'];
  const waited = await runTl(['lock', '--wait', 'art', ...signIn], {
    cwd: sally.home,
    env: { HOME: sally.home },
    onStderr: () => void (unlocking ??= harry.svn('unlock', `${url}/art`)),
  });
  await unlocking;
  expect(waited).toMatchObject({
    code: 0,
    stderr: "Waiting for '/art', which 'harry' has locked...\n",
    stdout: "'art' locked by user 'sally'.\n",
  });
  expect(await sally.svn('status')).toBe('     K  art\n');
});

describe('signing in', () => signingIn(trunkline));
