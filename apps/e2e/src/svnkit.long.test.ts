import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { svnkitJars } from '@trunkline/test-services';
import { expect, it } from 'vitest';
import { attempt, succeeded, User, useTrunkline } from './harness';
import { noise } from './harness/noise';

/** Each command is a new JVM, which these make quick to start. */
const QUICK_START = ['-XX:TieredStopAtLevel=1', '-XX:+UseSerialGC', '-Xshare:auto'];

const jars = await svnkitJars().catch((error: Error) => {
  console.warn(`The SVNKit tests are skipped. ${error.message}`);
  return '';
});
const trunkline = useTrunkline();

async function svnkit(user: User, ...args: string[]) {
  const program = ['-cp', `${jars}/*`, `-Duser.home=${user.home}`, 'org.tmatesoft.svn.cli.SVN'];
  const outcome = await attempt('java', [...QUICK_START, ...program, ...args, ...user.flags], {
    cwd: user.home,
  });
  return succeeded(`jsvn ${args.join(' ')}`, outcome);
}

it.skipIf(!jars).each(['svn', 'http'] as const)(
  'lets SVNKit check out, commit, lock, update and read the log over %s://',
  async (scheme) => {
    const url = trunkline.url((await trunkline.createRepository()).name, 0, scheme);
    const [harry, sally] = [new User('harry'), new User('sally')];
    const picture = noise('picture')(300_000);
    sally.write('tree/read me.txt', 'one\n');
    sally.write('tree/art/é.bin', picture);
    sally.write('tree/old', 'old\n');
    await sally.svn('import', '-m', 'Start', 'tree', `${url}/trunk`);

    expect(await svnkit(harry, 'checkout', `${url}/trunk`, 'wc')).toContain('Checked out revision 1.');
    expect(readFileSync(join(harry.home, 'wc/art/é.bin')).equals(picture)).toBe(true);

    expect(await svnkit(harry, 'lock', '-m', 'Mine', 'wc/read me.txt')).toContain("locked by user 'harry'");
    expect(await sally.svn('info', `${url}/trunk/read me.txt`)).toMatch(/Lock Owner: harry[^]*Mine/);
    expect((await sally.trySvn('delete', '-m', 'No', `${url}/trunk/read me.txt`)).status).toBe(1);

    // The two clients share the working copy's format, so the stock one makes the changes that need no server.
    harry.write('wc/read me.txt', 'one\ntwo\n');
    harry.write('wc/added', 'new\n');
    await harry.svn('add', 'wc/added');
    await harry.svn('move', 'wc/old', 'wc/moved');
    await harry.svn('propset', 'colour', 'red', 'wc/art');
    expect(await svnkit(harry, 'commit', '-m', 'From Java', 'wc')).toContain('Committed revision 2.');
    expect(await sally.svn('cat', `${url}/trunk/read me.txt`, `${url}/trunk/added`)).toBe('one\ntwo\nnew\n');
    expect(await sally.svn('propget', 'colour', `${url}/trunk/art`)).toBe('red\n');
    expect(await sally.svn('info', `${url}/trunk/read me.txt`)).not.toContain('Lock Owner');

    await sally.put(`${url}/trunk/added`, 'newer\n', 'From C');
    expect(await svnkit(harry, 'update', 'wc')).toMatch(/revision 3\./);
    expect(harry.read('wc/added')).toBe('newer\n');

    const withoutDates = (log: string) => log.replace(/\| \d{4}-.*? \|/g, '|');
    const log = withoutDates(await svnkit(harry, 'log', '-v', url));
    expect(log).toContain('A /trunk/moved (from /trunk/old:1)');
    expect(log).toBe(withoutDates(await sally.svn('log', '-v', url)));
  },
  400_000,
);
