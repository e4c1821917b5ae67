import { afterAll, beforeAll, expect, it } from 'vitest';
import { User, useTrunkline } from '../harness';
import { KINDS, plantSecrets, RULES, YOUNGEST } from './plant-secrets';
import { Wiretap } from './wiretap';

/**
 * `^` is the repository's URL. A command that begins with `?` names something hidden, and may fail;
 * the others must work. No command names a secret, so none can come back in an error message.
 */
const READS: Record<string, string[]> = {
  listings: [
    'list -Rv ^',
    'list -R --search SEC* ^',
    'list -Rv ^@5',
    '?list -v ^/attic',
    '?list ^/trunk/vault',
  ],
  texts: ['export ^ tree', '?cat ^/trunk/vault/file', '?cat -r2 ^/trunk/released', '?export ^/attic attic'],
  info: ['info -R ^', '?info ^/trunk/vault/file', '?info -r7 ^/trunk/released', '?info -r7 ^/trunk/folder'],
  logs: [
    'log -v --xml --with-all-revprops ^',
    'log -v -r1:HEAD ^/trunk',
    'log -v ^/trunk/released',
    'log -v ^/trunk/folder/file',
    'log -v ^/attic/open',
    'log -vg --xml --with-all-revprops ^/branches/work',
    'log -vg ^/trunk/file',
    '?log -v ^/attic',
    '?log -v ^ trunk/file trunk/vault',
  ],
  blame: [
    'blame ^/trunk/released',
    'blame ^/trunk/folder/file',
    'blame -rHEAD:9 ^/trunk/released',
    'blame -g ^/trunk/file',
    'blame -g ^/branches/work/file',
    '?blame -rHEAD:2 ^/trunk/released',
    '?blame ^/trunk/vault/file',
  ],
  differences: [
    'diff -r0:HEAD ^',
    'diff --summarize -r3:HEAD ^',
    '?diff -rHEAD:1 ^',
    '?diff ^/trunk ^/plain',
    '?diff ^/plain ^/trunk',
    '?diff --summarize ^/trunk ^/plain',
    '?diff --notice-ancestry ^/trunk ^/branches/work',
    '?diff ^/plain/vault ^/trunk/vault',
    '?diff ^/trunk/vault ^/plain/vault',
    '?diff ^/plain/file ^/trunk/vault/file',
    '?diff ^/trunk/vault/file ^/plain/file',
    '?diff -r2:HEAD ^/trunk/released',
  ],
  'updates and status': [
    'checkout -r1 ^ wc',
    'status -uv wc',
    ...[3, 6, 9, 'HEAD', 5].map((revision) => `update -r${revision} wc`),
    'status -uv --xml wc',
    '?update --set-depth infinity wc/trunk/vault',
    '?update --parents wc/attic/branch',
    '?checkout ^/trunk/vault vault',
  ],
  switches: [
    'checkout ^/plain wc',
    '?switch --ignore-ancestry ^/trunk/vault/file wc/file',
    '?switch --ignore-ancestry ^/trunk/vault wc/vault',
    '?switch --ignore-ancestry ^/attic/branch wc',
    'checkout ^/plain other',
    'switch --ignore-ancestry ^/trunk other',
    'switch ^/branches/work other',
    'status -u other',
  ],
  merges: [
    'checkout ^/branches/work wc',
    '?merge --dry-run ^/trunk wc',
    '?merge --dry-run -c6 ^/attic/branch wc',
    '?merge --dry-run --ignore-ancestry -r2:5 ^/trunk wc',
    '?copy ^/trunk wc/copy',
    '?copy ^/trunk/vault/file wc/taken',
  ],
  locks: [
    'checkout ^/trunk wc',
    'status -u wc',
    'list --xml -R ^/trunk',
    '?lock ^/trunk/vault/file',
    '?unlock ^/trunk/vault/file',
    '?delete -m Try ^/trunk',
  ],
  mergeinfo: [
    'mergeinfo ^/trunk ^/branches/work',
    'mergeinfo -R --show-revs merged --log ^/trunk ^/branches/work',
    'mergeinfo -R --show-revs eligible --log ^/branches/work ^/trunk',
    '?mergeinfo --show-revs merged --log ^/attic/branch ^/trunk',
    '?mergeinfo --show-revs merged ^/plain ^/trunk/vault',
  ],
  properties: [
    'proplist -Rv ^',
    'proplist -v --show-inherited-props ^/attic/open/file',
    'checkout ^/attic/open wc',
    '?proplist -v --show-inherited-props ^/trunk/vault/file',
  ],
  'revision properties': [
    ...Array.from({ length: YOUNGEST }, (_, index) => `proplist -v --revprop -r${index + 1} ^`),
    '?propget --revprop -r3 svn:log ^',
    '?propget --revprop -r9 note ^',
  ],
  svnrdump: ['svnrdump dump ^', 'svnrdump dump -r9:HEAD ^/trunk', '?svnrdump dump ^/attic'],
  svnsync: ['svnsync init MIRROR ^/trunk', 'svnsync sync MIRROR', 'svnsync copy-revprops MIRROR'],
  // As with svnserve, the mirror cannot take `/attic/open` without the hidden folder above it.
  'svnsync of the root': ['svnsync init MIRROR ^', '?svnsync sync MIRROR'],
};

const trunkline = useTrunkline();
let tap: Wiretap;

beforeAll(async () => {
  const repository = await trunkline.createRepository();
  await plantSecrets(repository.url);
  await trunkline.admin('PUT', `${repository.route}/authz`, RULES);
  tap = await Wiretap.before(repository.url);
});
afterAll(() => tap.close());

async function secretsSentFor(user: User, command: string, mirror = '') {
  const words = command.replace(/^\?/, '').split(' ');
  const args = words.map((word) => word.replace('^', tap.url).replace('MIRROR', mirror));
  const program = args[0]?.startsWith('svn') ? (args.shift() as string) : 'svn';
  const { status, stderr } = await user.attempt(program, args);
  if (!command.startsWith('?')) expect.soft(status, `${command}\n${stderr}`).toBe(0);
  const sent = tap.take();
  return KINDS.filter((kind) => sent.includes(`SECRET${kind}`));
}

it('would notice every kind of secret, as they all reach someone who may read them', async () => {
  const harry = new User('harry');
  const seen = [];
  for (const command of ['svnrdump dump ^', 'info -R ^'])
    seen.push(...(await secretsSentFor(harry, command)));
  expect(new Set(seen)).toEqual(new Set(KINDS));
  expect(await secretsSentFor(harry, 'blame -g ^/branches/work/file')).toContain('text');
});

it.each(Object.entries(READS))('sends nothing hidden for %s', async (_, commands) => {
  const sally = new User('sally');
  const { url: mirror } = await trunkline.createRepository({ revpropChanges: 'all' });
  for (const command of commands)
    expect.soft(await secretsSentFor(sally, command, mirror), command).toEqual([]);
});

it('lists no hidden lock in the API', async () => {
  const { body } = await trunkline.api('GET', '/locks', undefined, 'sally');
  expect(body.items).toMatchObject([{ path: '/trunk/file' }]);
});
