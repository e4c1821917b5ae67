import { pathToFileURL } from 'node:url';
import { describe, it } from 'vitest';
import { keyring, passwordOf, SCHEMES, useSvnserve, useTrunkline, type Scheme } from '../harness';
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
  return scheme === 'file' ? `${pathToFileURL(trunkline.embedded!.data).href}/${name}` : trunkline.url(name, 0, scheme);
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
    const refusals = scheme === 'http' ? { outOfDate: 'E170004', locked: 'E160037' } : undefined;
    await tellTwoUserStory((await apache.createRepository({ scheme })).url, new TlUser('harry'), new TlUser('sally'), refusals);
  });
});

describe('signing in', () => signingIn(trunkline));
