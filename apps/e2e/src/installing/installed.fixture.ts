import { cpSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { scratchFolder } from '@trunkline/test-services';
import { expect, onTestFinished } from 'vitest';
import { CHECKOUT, EmbeddedProcess, passwordOf, run, User } from '../harness';

const NOT_SOURCE = ['.git', '.nx', 'data', 'dist', 'node_modules'];

/** As from a user's shell, without what the `npm test` around this has exported about the checkout. */
export function npm(cwd: string, ...args: string[]) {
  const exported = Object.keys(process.env).filter((name) =>
    /^npm_(package_|lifecycle_|config_local_prefix)/.test(name),
  );
  const env = {
    ...Object.fromEntries(exported.map((name) => [name, undefined])),
    // Variables, unlike flags, also reach the npm that builds a git dependency.
    npm_config_prefer_offline: 'true',
    npm_config_audit: 'false',
    npm_config_update_notifier: 'false',
  };
  return run('npm', args, { cwd, env });
}

/** Packing builds, so it is done in a copy: other tests are running the checkout's own build. */
export function copyOfSource() {
  const source = scratchFolder('source');
  for (const name of readdirSync(CHECKOUT).filter((name) => !NOT_SOURCE.includes(name))) {
    cpSync(join(CHECKOUT, name), join(source, name), { recursive: true });
  }
  return source;
}

/** Installs the package outside the checkout, and has it serve its dashboard, an import, a checkout and a commit. */
export async function expectToWorkWhenInstalled(specifier: string) {
  const project = scratchFolder('installed');
  writeFileSync(join(project, 'package.json'), '{ "private": true }');
  await npm(project, 'install', specifier);

  const program = join(project, 'node_modules/.bin/trunkline');
  const server = await EmbeddedProcess.start([], program);
  onTestFinished(() => server.stop());
  await run(program, ['repo', 'create', 'calc', '--server', `http://127.0.0.1:${server.httpPort}`], {
    cwd: project,
    env: { TRUNKLINE_PASSWORD: passwordOf('admin') },
  });

  const dashboard = `http://127.0.0.1:${server.httpPort}/`;
  const script = /<script[^>]* src="([^"]+)"/.exec(await (await fetch(`${dashboard}locks`)).text())?.[1];
  expect((await fetch(`${dashboard}${script}`)).headers.get('content-type')).toContain('javascript');

  const [admin, url] = [new User('admin'), `svn://127.0.0.1:${server.svnPort}/calc`];
  admin.write('tree/src/button.c', 'draw();\n');
  await admin.svn('import', '-m', 'Start', 'tree', url);
  await admin.svn('checkout', url, 'wc');
  admin.write('wc/src/button.c', `${admin.read('wc/src/button.c')}press();\n`);
  expect(await admin.svn('commit', '-m', 'Press', 'wc')).toContain('Committed revision 2.');
  expect(await admin.svn('cat', `${url}/src/button.c`)).toBe('draw();\npress();\n');
}
