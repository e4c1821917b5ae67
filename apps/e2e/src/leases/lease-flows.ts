import { setTimeout as sleep } from 'node:timers/promises';
import { expect, it } from 'vitest';
import { isOverHttp, passwordOf, type Trunkline } from '../harness';
import { eventually } from '../harness/eventually';
import { lockedFiles } from './locked-files';

const kinds = (notices: { kind: string }[]) => notices.map(({ kind }) => kind);

export function leaseFlows(trunkline: Trunkline) {
  it('marks a lapsed lock stale once, still enforces it, and makes it fresh when its holder returns', async () => {
    const repo = await lockedFiles(trunkline);
    await repo.lapse();
    expect(await repo.locks('state=stale')).toMatchObject([
      { repo: repo.name, path: '/a.psd', owner: 'harry' },
    ]);
    expect((await repo.commit(repo.sally)).stderr).toMatch(
      isOverHttp()
        ? /E160038: '.*\/a\.psd': no lock token available\n(.*\n)*'harry' has held the lock since .*, and it is stale/
        : /E160039: 'harry' has held the lock since .*, and it is stale/,
    );

    await repo.sally.svn('update', 'wc');
    expect(await repo.locks('state=fresh')).toEqual([]);
    await repo.harry.svn('update', 'wc');
    expect(await repo.locks()).toMatchObject([{ state: 'fresh' }]);
    expect((await repo.commit(repo.harry)).status).toBe(0);
    expect(await repo.actions()).toEqual(['locked', 'went-stale', 'refreshed', 'committed']);
    expect(kinds(await repo.notices('harry'))).toContain('stale');
  });

  it('renews on update, status -u, a commit that keeps locks, and request, with no event', async () => {
    const repo = await lockedFiles(trunkline);
    const renew = (user: string) =>
      trunkline.api('POST', `${repo.route}/locks/renew`, { paths: ['/a.psd'] }, user);
    const leaseEnd = async () => Date.parse((await repo.locks())[0].leaseEndsAt);
    for (const act of [
      () => repo.harry.svn('update', 'wc'),
      () => repo.harry.svn('status', '-u', 'wc'),
      () => repo.commit(repo.harry, 'a.psd', '--no-unlock'),
      () => renew('harry'),
      () => renew('admin'),
    ]) {
      const before = await leaseEnd();
      await act();
      expect(await leaseEnd()).toBeGreaterThan(before);
    }
    expect(JSON.stringify((await renew('harry')).body)).toContain((await repo.locks())[0].leaseEndsAt);
    expect((await renew('sally')).status).toBe(403);
    expect(await repo.actions()).toEqual(['locked']);
  });

  it('shows the expiry under onLapse release, warns the holder, and then ends the lock', async () => {
    const repo = await lockedFiles(trunkline);
    const info = () => repo.sally.svn('info', `${repo.url}/a.psd`);
    expect(await info()).not.toContain('Lock Expires');
    await repo.set({ onLapse: 'release' });
    expect(await info()).toContain('Lock Expires');

    await repo.set({ leaseSeconds: 6 });
    await eventually(() => repo.actions()).toEqual(['locked', 'lapsed']);
    expect(kinds(await repo.notices('harry'))).toEqual(['near-lapse', 'lost']);
    expect(await info()).not.toContain('Lock Owner');
    const late = await repo.commit(repo.harry);
    expect([late.status, late.stdout + late.stderr]).toEqual([
      0,
      expect.stringContaining('its lease ran out'),
    ]);
  });

  it('lets either a renewal or a lapse win when they race, never both', async () => {
    const files = Array.from({ length: 24 }, (_, i) => `${i}.psd`);
    const repo = await lockedFiles(trunkline, { files, onLapse: 'release' });
    await repo.set({ leaseSeconds: 1 });
    const renewals = await Promise.all(
      files.map(async (file, i) => {
        await sleep(i === 0 ? 0 : 850 + i * 25);
        return (await trunkline.admin('POST', `${repo.route}/locks/renew`, { paths: [file] })).items[0];
      }),
    );
    await eventually(() => repo.locks()).toEqual([]);

    const lapses = await repo.history('action=lapsed');
    expect(lapses).toHaveLength(files.length);
    for (const { path, lock, error } of renewals) {
      const { time } = lapses.find((lapse: { path: string }) => lapse.path === path);
      if (error) expect(error.code).toBe(160040);
      else if (lock.leaseEndsAt)
        expect(Date.parse(time)).toBeGreaterThanOrEqual(Date.parse(lock.leaseEndsAt));
    }
    expect(renewals.some(({ lock }) => lock)).toBe(true);
  });

  it('tells the former holder who broke the lock and why, and never takes its token again', async () => {
    const repo = await lockedFiles(trunkline);
    const breaking = { paths: ['/a.psd'], reason: 'Harry is on vacation' };
    expect((await trunkline.api('POST', `${repo.route}/locks/break`, breaking, 'sally')).status).toBe(403);
    await trunkline.admin('POST', `${repo.route}/locks/break`, breaking);

    const told = "Your lock on '/a.psd' was broken by 'admin': Harry is on vacation";
    expect(await repo.commit(repo.harry)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining(told),
    });
    await repo.sally.svn('lock', 'wc/a.psd');
    expect(await repo.commit(repo.harry)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining(told),
    });
    expect(await repo.notices('harry')).toMatchObject([{ kind: 'lost', message: told }]);

    await repo.sally.svn('unlock', 'wc/a.psd');
    await repo.harry.svn('update', 'wc');
    expect((await repo.commit(repo.harry)).status).toBe(0);
  });

  it('lets a writer take only a stale lock under lockBreaking stale', async () => {
    const repo = await lockedFiles(trunkline, { lockBreaking: 'stale' });
    const steal = () => repo.sally.trySvn('lock', '--force', '-m', 'Deadline', 'wc/a.psd');
    expect((await steal()).stderr).toMatch(
      /W160039: Only an administrator .* until it goes stale\. 'harry' .* fresh/,
    );
    await repo.lapse();
    expect((await steal()).status).toBe(0);
    expect(await repo.history('action=stolen')).toMatchObject([
      { owner: 'harry', actor: 'sally', reason: 'Deadline' },
    ]);
  });

  it('tells the holder of a waiter, and streams to the waiter that the file is free', async () => {
    const repo = await lockedFiles(trunkline);
    const joined = await trunkline.api('POST', `${repo.route}/locks/wait`, { path: 'a.psd' }, 'sally');
    expect(joined.body).toMatchObject({ owner: 'harry', waiters: ['sally'] });
    expect(await repo.notices('harry')).toMatchObject([
      { message: "'sally' is waiting for your lock on '/a.psd'." },
    ]);

    const authorization = `Basic ${btoa(`sally:${passwordOf('sally')}`)}`;
    const stream = await fetch(`${trunkline.httpUrl}/api/v1/notices/stream`, {
      headers: { authorization },
    });
    expect(stream.headers.get('content-type')).toBe('text/event-stream');
    await repo.commit(repo.harry);
    let heard = '';
    for await (const text of stream.body!.pipeThrough(new TextDecoderStream())) {
      heard += text;
      if (heard.includes(`"repo":"${repo.name}"`) && heard.endsWith('\n\n')) break;
    }
    const [notice] = await repo.notices('sally');
    expect(notice).toMatchObject({ kind: 'free', path: '/a.psd', read: false });
    expect(heard).toContain(`id: ${notice.id}\nevent: notice\ndata: ${JSON.stringify(notice)}\n\n`);
  });
}
