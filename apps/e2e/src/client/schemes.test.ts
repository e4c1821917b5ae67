import { pathToFileURL } from 'node:url';
import { describe } from 'vitest';
import { keyring, passwordOf, SCHEMES, useSvnserve, useTrunkline } from '../harness';
import { accessContract } from './access-contract';

const trunkline = useTrunkline('embedded', { schemes: SCHEMES });
const apache = useSvnserve();

const optionsOf = (caFile?: string) => (username: string) => ({
  username,
  password: passwordOf(username),
  env: { PATH: process.env.PATH, SVN_SSH: keyring.tunnelOf(username) },
  caFile,
});

describe.each([...SCHEMES, 'file'] as const)('Trunkline over %s://', (scheme) => {
  accessContract(true, async () => {
    const { name } = await trunkline.createRepository({ revpropChanges: 'all' });
    const url =
      scheme === 'file'
        ? `${pathToFileURL(trunkline.embedded!.data).href}/${name}`
        : trunkline.url(name, 0, scheme);
    return { url, optionsOf: optionsOf((await keyring.certificate()).cert) };
  });
});

describe.each(['svn', 'http'] as const)("Apache's server over %s://", (scheme) => {
  accessContract(false, async () => ({
    url: (await apache.createRepository({ scheme })).url,
    optionsOf: optionsOf(),
  }));
});
