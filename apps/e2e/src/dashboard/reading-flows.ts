import { readFileSync } from 'node:fs';
import type { Locator } from 'playwright-core';
import { expect, it } from 'vitest';
import { User } from '../harness';
import { eventually } from '../harness/eventually';
import { button, row, textOf, type Dashboard } from './dashboard';

export function widthOf(image: Locator) {
  return eventually(() => image.evaluate((element: { naturalWidth: number }) => element.naturalWidth));
}

export function readingFlows(dashboard: Dashboard) {
  const { trunkline } = dashboard;

  it('answers a question with its interval, a chart, and revisions that open into diffs', async () => {
    const page = await dashboard.visit('sample-coder', '/history', { refusals: [400] });
    const ask = async (question: string) => {
      await page.getByLabel('Question').fill(question);
      await page.keyboard.press('Enter');
    };
    await ask('who changed button.c in the last 12 days');
    await page.getByText(/Understood as from .* \(UTC\)/).waitFor();
    await page.getByRole('img', { name: /Revisions over time/ }).waitFor();
    await textOf(page.getByRole('article')).toMatch(
      /^Centre the labels[^]*Ignore a key without an action[^]*button\.c$/,
    );

    await page.getByLabel('Author', { exact: true }).fill('sample-coder');
    await page.keyboard.press('Enter');
    await eventually(() => page.getByRole('article').count()).toBe(1);
    await button(page, 'Diff').click();
    await page.reload();
    await textOf(row(page, 'CENTRED').locator('.code-text')).toMatch(/button->text\);\s+label.*CENTRED\);/);

    await ask('who last changed highlands.png');
    await widthOf(page.getByAltText(/^Before/)).toBe(360);
    await widthOf(page.getByAltText(/^After/)).toBe(360);
    await ask('what did /calc/trunk contain 10 days ago');
    await row(page, 'notes.txt').first().waitFor();
    await ask('why is the build red');
    await textOf(page.getByRole('alert')).toContain('Cannot understand the question');
  });

  it('browses folders, files, blame and earlier dates, and downloads', async () => {
    const page = await dashboard.visit('sample-coder', '/browse');
    const follow = (name: string) => page.getByRole('link', { name, exact: true }).first().click();
    await follow('calc');
    await follow('trunk');
    await page.getByRole('heading', { name: 'Calc', exact: true }).waitFor();
    await button(page, 'Check out').click();
    expect(await page.getByLabel('Over svn://').inputValue()).toBe(
      `svn checkout ${trunkline.url('calc')}/trunk`,
    );
    await page.keyboard.press('Escape');

    await follow('button.c');
    await textOf(page.locator('.hljs-keyword')).toContain('return');
    const [download] = await Promise.all([page.waitForEvent('download'), follow('Download')]);
    expect(readFileSync(await download.path(), 'utf8')).toContain('CENTRED');
    await follow('Blame');
    await textOf(row(page, 'CENTRED')).toMatch(/sample-coder Centre the labels/);

    await page.getByLabel('Revision or date').fill('25 days ago');
    await page.keyboard.press('Enter');
    await textOf(row(page, 'fill(')).toContain('fill(button->frame, GREY)');
    await page.goto('/compare?repo=calc&path=/trunk/button.c&from=1');
    await textOf(page.locator('[data-change=added]')).toMatch(/BLUE[^]*NULL/);
    await page.goto('/browse?repo=games/skyline&path=/trunk/art/valley.png&view=properties');
    await textOf(row(page, 'svn:mime-type')).toContain('image/png');
  });

  it('offers a download in place of a huge or binary file, and long text in parts', async () => {
    const { name, url } = await trunkline.createRepository();
    const admin = new User('admin');
    admin.write('tree/huge.log', 'line\n'.repeat(500_000));
    admin.write('tree/long.txt', 'line\n'.repeat(2500));
    admin.write('tree/model.bin', Buffer.from([1, 0, 2]));
    await admin.svn('import', '-m', 'Add', 'tree', url);

    const page = await dashboard.visit('admin', `/browse?repo=${name}&path=/huge.log`, { refusals: [404] });
    await page.getByText('This file is too large to show').waitFor();
    await page.goto(`/browse?repo=${name}&path=/model.bin`);
    await page.getByText('This is a binary file').waitFor();
    await page.goto(`/browse?repo=${name}&path=/long.txt`);
    await page.getByText('Show more (500 lines left)').waitFor();
    await page.goto(`/browse?repo=${name}&path=/gone`);
    await textOf(page.getByRole('alert')).toContain("'/gone' did not exist");
  });
}
