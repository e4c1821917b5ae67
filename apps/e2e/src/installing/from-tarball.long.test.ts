import { readdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { scratchFolder } from '@trunkline/test-services';
import { it } from 'vitest';
import { CHECKOUT } from '../harness';
import { copyOfSource, expectToWorkWhenInstalled, npm } from './installed.fixture';

it('works when installed from what npm pack makes', { timeout: 900_000 }, async () => {
  const [source, folder] = [copyOfSource(), scratchFolder('tarball')];
  symlinkSync(join(CHECKOUT, 'node_modules'), join(source, 'node_modules'));
  await npm(source, 'pack', '--pack-destination', folder);
  await expectToWorkWhenInstalled(join(folder, readdirSync(folder)[0] as string));
});
