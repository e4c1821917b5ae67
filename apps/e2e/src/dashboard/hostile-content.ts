import type { Page } from 'playwright-core';
import { beforeAll, expect, it } from 'vitest';
import { User } from '../harness';
import { button, textOf, type Dashboard } from './dashboard';
import { widthOf } from './reading-flows';

const MARKUP = '<img src=x onerror=alert(1) class=planted>';
const NAME = `${MARKUP} "&#%2F?.txt`;
const FILES = {
  [NAME]: `${MARKUP}\n`,
  'page.html': `<script>alert(2)</script>${MARKUP}\n`,
  'drawing.svg':
    '<svg xmlns="http://www.w3.org/2000/svg" width="40" height="40" onload="alert(3)"><script>alert(4)</script></svg>\n',
  'README.md': `# Read me\n\n${MARKUP}\n\n[run](javascript:alert(5)) ![tracker](https://example.invalid/t.png) ![drawing](drawing.svg)\n`,
};

/** Every visit also fails on an alert, a breach of policy or a request to another origin. */
export function hostileContent(dashboard: Dashboard) {
  const { trunkline } = dashboard;

  beforeAll(async () => {
    const { url } = await trunkline.createRepository(undefined, 'hostile');
    const admin = new User('admin');
    for (const [name, text] of Object.entries(FILES)) admin.write(`tree/${name}`, text);
    await admin.svn('import', '-m', MARKUP, 'tree', url);
    await admin.svnmucc(
      '-m',
      MARKUP,
      '-U',
      url,
      'propset',
      'svn:mime-type',
      'text/html',
      'page.html',
      'propset',
      'note',
      MARKUP,
      'page.html',
    );
    await admin.svn('lock', '-m', MARKUP, `${url}/${encodeURIComponent(NAME)}`);
  });

  async function expectAsText(page: Page, text = MARKUP) {
    await textOf(page.getByRole('main')).toContain(text);
    expect(await page.locator('.planted, main script, iframe, object, embed').count()).toBe(0);
  }

  it('keeps names, messages, comments, properties and content as text', async () => {
    const page = await dashboard.visit('admin', '/locks?repo=hostile');
    await expectAsText(page, `hostile · ${MARKUP}`);
    await page.getByRole('link', { name: `/${NAME}` }).click();
    await textOf(page.locator('.code-text')).toBe(MARKUP);
    await page.getByRole('main').getByRole('link', { name: 'History' }).click();
    await expectAsText(page);
    await page.goto('/history?repo=hostile');
    await button(page, 'Diff').last().click();
    await expectAsText(page, '<script>alert(2)</script>');
    await page.goto('/browse?repo=hostile&path=/page.html&view=properties');
    await textOf(page.getByRole('table')).toContain(MARKUP);
    await expectAsText(page);
  });

  it('renders a README without its HTML, its script links or its remote images', async () => {
    const page = await dashboard.visit('admin', '/browse?repo=hostile');
    await expectAsText(page, '[image not loaded: tracker]');
    await textOf(page.locator('.prose')).toContain(MARKUP);
    await widthOf(page.getByAltText('drawing')).toBe(40);
    expect(await page.locator('.prose a').count()).toBe(0);
  });

  it('shows stored HTML and SVG without running them, and downloads them from their own URLs', async () => {
    const page = await dashboard.visit('admin', '/browse?repo=hostile&path=/page.html');
    await expectAsText(page, '<script>alert(2)</script>');
    await page.goto('/browse?repo=hostile&path=/drawing.svg');
    await widthOf(page.getByAltText('/drawing.svg')).toBe(40);
    expect(await page.getByAltText('/drawing.svg').getAttribute('src')).toMatch(/^data:/);

    for (const name of ['page.html', 'drawing.svg']) {
      const [download] = await Promise.all([
        page.waitForEvent('download'),
        page.evaluate(`location.href = '/api/v1/repos/hostile/raw?path=/${name}'`),
      ]);
      expect(download.suggestedFilename()).toBe(name);
    }
  });
}
