import { describe } from 'vitest';
import { keyring, passwordOf, SCHEMES, useSvnserve, useTrunkline } from '../harness';
import { accessContract } from './access-contract';

const trunkline = useTrunkline('embedded', { schemes: SCHEMES });
const apache = useSvnserve();

const optionsOf = (username: string) => ({
  username,
  password: passwordOf(username),
  env: { PATH: process.env.PATH, SVN_SSH: keyring.tunnelOf(username) },
});

describe.each(['svn', 'svn+ssh'] as const)('Trunkline over %s://', (scheme) => {
  accessContract(async () => {
    const { name } = await trunkline.createRepository({ revpropChanges: 'all' });
    return { url: trunkline.url(name, 0, scheme), optionsOf };
  });
});

describe.each(['svn'] as const)("Apache's server over %s://", (scheme) => {
  accessContract(async () => ({ url: (await apache.createRepository({ scheme })).url, optionsOf }));
});
