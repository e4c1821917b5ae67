import { expect, it } from 'vitest';
import { User } from '../harness';
import { button, textOf, type Dashboard } from './dashboard';

export function policyFlows(dashboard: Dashboard) {
  const { trunkline } = dashboard;

  it('explains a pattern that cannot work, and saves policies that then bind a commit', async () => {
    const { name, route, url } = await trunkline.createRepository(undefined, 'with-policies');
    const page = await dashboard.visit('admin', `/admin/repository?repo=${name}&tab=policies`, {
      refusals: [400],
    });
    await page.getByLabel('Message pattern').fill('(');
    await button(page, 'Save policies').click();
    await textOf(page.getByRole('alert')).toContain('The message pattern is not valid');

    await page.getByLabel('Message pattern').fill('\\S');
    await page.getByLabel('Largest file').fill('1.5');
    await page.getByLabel('Forbidden paths').fill('*.exe\n\n obj ');
    await page.getByLabel('Folders whose tags').fill('/tags');
    await page.getByLabel('differs only in case').check();
    await button(page, 'Save policies').click();
    await page.getByText('The policies were saved').waitFor();
    expect(await trunkline.admin('GET', route)).toMatchObject({
      messagePattern: '\\S',
      maxFileBytes: 1_572_864,
      forbiddenPaths: ['*.exe', 'obj'],
      tagFolders: ['/tags'],
      caseClashes: 'refuse',
    });
    await expect(new User('harry').put(`${url}/a.exe`, 'a')).rejects.toThrow('forbiddenPaths');
  });
}
