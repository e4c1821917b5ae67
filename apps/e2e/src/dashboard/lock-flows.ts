import { expect, it } from 'vitest';
import { User } from '../harness';
import { eventually } from '../harness/eventually';
import { button, row, submitDialog, textOf, type Dashboard } from './dashboard';

export function lockFlows(dashboard: Dashboard) {
  const { trunkline } = dashboard;

  /** A repository in which harry and sally may write, with these files. */
  async function repositoryWith(...files: string[]) {
    const repository = await trunkline.createRepository();
    const [harry, sally] = [new User('harry'), new User('sally')];
    harry.write('content', 'paint');
    await harry.svnmucc(
      '-m',
      'Add',
      '-U',
      repository.url,
      ...files.flatMap((file) => ['put', 'content', file]),
    );
    return { ...repository, harry, sally, urls: files.map((file) => `${repository.url}/${file}`) };
  }

  it('shows a lock from svn without a reload, marks it stale, and breaks it for the next user', async () => {
    const { name, route, url, harry, sally } = await repositoryWith('hero.psd');
    const page = await dashboard.visit('admin', `/locks?repo=${name}`);
    await page.getByText('No lock matches').waitFor();
    await page.getByText('Live', { exact: true }).waitFor();
    let loads = 0;
    page.on('load', () => loads++);

    await harry.svn('lock', '-m', 'Painting the cape', `${url}/hero.psd`);
    const lock = row(page, '/hero.psd');
    await textOf(lock).toMatch(/Painting the cape[^]*harry[^]*7 days left/);

    await trunkline.admin('PATCH', route, { leaseSeconds: 0.1 });
    await textOf(lock).toContain('Stale');
    await trunkline.admin('PATCH', route, { leaseSeconds: 3600 });
    expect((await sally.trySvn('lock', `${url}/hero.psd`)).codes).toContain('W160035');

    await button(lock, 'Break').click();
    await submitDialog(page, { Reason: 'Harry is on vacation' });
    await page.getByText('No lock matches').waitFor();

    expect(await sally.svn('lock', `${url}/hero.psd`)).toContain("locked by user 'sally'");
    await textOf(lock).toContain('sally');
    await page.getByRole('link', { name: 'Breaks and history' }).click();
    await textOf(row(page, name)).toMatch(/Broken[^]*harry[^]*admin[^]*Harry is on vacation/);
    expect(loads).toBe(0);
  });

  it('filters and sorts in the URL, extends, breaks many, and releases all that a user holds', async () => {
    const { name, route, urls, harry, sally } = await repositoryWith('a.psd', 'b.psd', 'c.psd', 'd.txt');
    await sally.svn('lock', ...urls.slice(0, 2));
    await harry.svn('lock', ...urls.slice(2));
    await trunkline.admin('PATCH', route, { leaseSeconds: 0.1 });
    const page = await dashboard.visit('admin', `/locks?repo=${name}&state=stale`);
    const files = () => eventually(() => page.locator('td[data-role=title] a').allInnerTexts());
    await files().toEqual(['/a.psd', '/b.psd', '/c.psd', '/d.txt']);
    await trunkline.admin('PATCH', route, { leaseSeconds: 3600 });

    await button(row(page, '/b.psd'), 'Extend').click();
    await files().toEqual(['/a.psd', '/c.psd', '/d.txt']);

    await page.getByLabel('Path').fill('*.psd');
    await page.keyboard.press('Enter');
    await button(page, 'Owner').click();
    await files().toEqual(['/c.psd', '/a.psd']);
    await page.reload();
    await files().toEqual(['/c.psd', '/a.psd']);

    await page.getByLabel('Select all on this page').check();
    await button(page.getByRole('group', { name: 'Selection' }), 'Break').click();
    await submitDialog(page, { Reason: 'Spring cleaning' });
    await page.getByRole('link', { name: 'Clear the filters' }).click();

    await page.goto(`/locks?repo=${name}`);
    await files().toEqual(['/b.psd', '/d.txt']);
    await button(page, 'Release by user').click();
    await submitDialog(page, { User: 'harry', Reason: 'He has left' });
    await files().toEqual(['/b.psd']);
  });

  it('spares a selected file that someone else has locked since', async () => {
    const { name, route, urls, harry, sally } = await repositoryWith('a.psd');
    await trunkline.admin('PATCH', route, { lockBreaking: 'anyone' });
    await harry.svn('lock', ...urls);
    const page = await dashboard.visit('admin', `/locks?repo=${name}`);
    await page.getByLabel('Select all on this page').check();
    await sally.svn('lock', '--force', ...urls);
    await button(page.getByRole('group', { name: 'Selection' }), 'Break').click();
    await submitDialog(page, { Reason: 'Harry has left' });
    expect((await trunkline.admin('GET', `/locks?repo=${name}`)).items).toMatchObject([{ owner: 'sally' }]);
  });

  it('lets one user wait for a file, and tells her when another releases it', async () => {
    const { name, urls, harry } = await repositoryWith('map.psd');
    await harry.svn('lock', ...urls);
    const sally = await dashboard.visit('sally', `/browse?repo=${name}&view=locks`);
    await button(row(sally, '/map.psd'), 'Wait').click();
    await sally.getByRole('link', { name: 'My locks' }).click();
    await textOf(sally.getByRole('table', { name: 'You are waiting for' })).toContain('/map.psd');
    await sally.getByRole('link', { name: 'Notices' }).click();

    const holder = await dashboard.visit('harry', '/');
    await textOf(row(holder, '/map.psd')).toContain('sally');
    await button(row(holder, '/map.psd'), 'Renew').click();
    await holder.getByText('Gave 1 lock a full lease').waitFor();
    await button(row(holder, '/map.psd'), 'Release').click();
    await submitDialog(holder);

    await textOf(sally.getByRole('article').first()).toMatch(/map\.psd[^]*New/);
    await button(sally, 'Mark all as read').click();
    await textOf(sally.getByRole('link', { name: 'Notices' })).toBe('Notices');
  });
}
