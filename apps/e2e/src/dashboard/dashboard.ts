import { plantSamples } from '@trunkline/demo';
import type { Browser, Locator, Page } from 'playwright-core';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { passwordOf } from '../harness';
import { eventually } from '../harness/eventually';
import { Site } from '../integrations/site';
import { launchChromium } from './launch-chromium';
import { WatchedWindow } from './watched-window';

/** One server with the demo's data, and one browser. */
export class Dashboard {
  readonly site = new Site();
  readonly trunkline = this.site.trunkline;
  private browser?: Browser;
  /** Opening a window costs more than most tests do, so they are used again. */
  private readonly idle: WatchedWindow[] = [];

  async start() {
    [this.browser] = await Promise.all([
      launchChromium(),
      this.site.start('embedded', { TRUNKLINE_LOG_LEVEL: 'warn' }),
    ]);
    await plantSamples(this.trunkline.httpUrl, passwordOf);
  }

  async stop() {
    await this.browser?.close();
    await this.site.stop();
  }

  /**
   * Opens a URL in a window of its own, and signs in through the form if a user is named. The test fails on any fault
   * in that window. `refusals` are the statuses that it provokes, which a browser logs as errors.
   */
  async visit(
    user: string | undefined,
    url: string,
    { refusals = [], away }: { refusals?: number[]; away?: string } = {},
  ) {
    const window = this.idle.pop() ?? (await WatchedWindow.open(this.browser!, this.trunkline.httpUrl));
    window.refusals = refusals;
    window.away = away;
    onTestFinished(async () => {
      const faults = await window.reset();
      this.idle.push(window);
      expect(faults).toEqual([]);
    });
    const { page } = window;
    await page.goto(url);
    if (user !== undefined) {
      await signIn(page, user);
      await page.locator('nav[aria-label=Main]').waitFor();
    }
    return page;
  }
}

export function useDashboard() {
  const dashboard = new Dashboard();
  beforeAll(() => dashboard.start());
  afterAll(() => dashboard.stop());
  return dashboard;
}

export async function signIn(page: Page, user: string, password = passwordOf(user)) {
  await page.getByLabel('User name').fill(user);
  await page.getByLabel('Password').fill(password);
  await page.keyboard.press('Enter');
}

/** All the text of whatever matches, asked for again until the assertion holds. */
export function textOf(locator: Locator) {
  return eventually(async () => (await locator.allInnerTexts()).join('\n'));
}

export function button(within: Page | Locator, name: string) {
  return within.getByRole('button', { name, exact: true });
}

export function row(page: Page, hasText: string) {
  return page.getByRole('row').filter({ hasText });
}

/** Fills in the open dialog by its labels, goes ahead, and waits for it to close. */
export async function submitDialog(page: Page, fields: Record<string, string> = {}) {
  const dialog = page.getByRole('dialog');
  for (const [label, value] of Object.entries(fields)) {
    const field = dialog.getByLabel(label);
    const isSelect = await field.evaluate((element: { tagName: string }) => element.tagName === 'SELECT');
    await (isSelect ? field.selectOption(value) : field.fill(value));
  }
  await dialog.locator('[type=submit]').click();
  await dialog.locator('[type=submit]').waitFor({ state: 'detached' });
}
