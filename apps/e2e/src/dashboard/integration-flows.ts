import { expect, it } from 'vitest';
import { User } from '../harness';
import { eventually } from '../harness/eventually';
import { isSignedWith, Receiver } from '../integrations/receiver';
import { button, row, submitDialog, textOf, type Dashboard } from './dashboard';

export function integrationFlows(dashboard: Dashboard) {
  const { trunkline, site } = dashboard;

  it('adds a webhook and a watch, which both tell of a commit, and redelivers it', async () => {
    const [{ name, url }, receiver] = [
      await trunkline.createRepository(undefined, 'announced'),
      await Receiver.start(),
    ];
    const page = await dashboard.visit('admin', '/account');
    await button(page, 'Set an address').click();
    await submitDialog(page, { Address: 'admin@example.com' });
    await button(page, 'Watch a path').click();
    await submitDialog(page, { Repository: name });
    await textOf(row(page, name)).toContain('Commits');

    await page.goto(`/admin/repository?repo=${name}&tab=webhooks`);
    await button(page, 'New webhook').click();
    await submitDialog(page, { URL: receiver.url });
    const secret = await page.getByLabel('The signing secret').inputValue();
    await new User('harry').put(`${url}/a`, 'a', 'Add a');
    await eventually(() => site.mailServer.subjectsTo('admin')).toEqual(['[announced] r1 by harry: Add a']);
    await eventually(() => receiver.revisions).toEqual([1]);
    expect(isSignedWith(secret, receiver.requests[0]!)).toBe(true);

    await button(page, 'Send a ping').click();
    await textOf(row(page, 'Ping')).toContain('204 No Content');
    await button(row(page, 'Commit r1'), 'Details').click();
    await textOf(page.getByRole('dialog')).toContain('"message": "Add a"');
    await submitDialog(page);
    await eventually(() => receiver.revisions).toEqual([1, undefined, 1]);

    await page.getByRole('link', { name: 'Browse files' }).click();
    await button(page, 'Stop watching').click();
    await button(page, 'Watch').waitFor();
  });

  it("signs in through the provider, back to the page that was asked for, with the group's role", async () => {
    site.provider.register(trunkline.httpUrl);
    await trunkline.admin('POST', '/teams', { name: 'modellers' });
    const admin = await dashboard.visit('admin', '/admin/team?team=modellers');
    await button(admin, 'Add group').click();
    await submitDialog(admin, { From: 'oidc', Group: '3d', Role: 'reader' });

    const page = await dashboard.visit(undefined, '/account?sso=denied', { away: site.provider.issuer });
    await textOf(page.getByRole('alert')).toContain('The provider did not let you in');
    await page.goto('/account');
    site.provider.visitor = { sub: '1', preferred_username: 'olga', groups: ['staff', '3d'] };
    await page.getByRole('link', { name: 'Continue with Corp ID' }).click();
    await button(page, 'Go on').click();
    await textOf(page.getByRole('main')).toMatch(/You are olga\. For svn, use an access token[^]*modellers/);
    expect(await button(page, 'Change password').count()).toBe(0);
  });
}
