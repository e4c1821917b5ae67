import { pathToFileURL } from 'node:url';
import { it } from 'vitest';
import { run } from '../harness';
import { copyOfSource, expectToWorkWhenInstalled } from './installed.fixture';

it('works when installed from a git URL', { timeout: 900_000 }, async () => {
  const source = copyOfSource();
  const env = { GIT_CONFIG_GLOBAL: '/dev/null', GIT_CONFIG_NOSYSTEM: '1' };
  const git = (...args: string[]) => run('git', args, { cwd: source, env });
  await git('init');
  await git('add', '.');
  await git('-c', 'user.name=Test', '-c', 'user.email=test@example.com', 'commit', '-m', 'The source');
  await expectToWorkWhenInstalled(`git+${pathToFileURL(source).href}`);
});
