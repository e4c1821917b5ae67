import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { clusterUnavailable } from '@trunkline/test-services';
import { describe, expect, it } from 'vitest';
import { CHECKOUT, run, User, useTrunkline } from '../harness';
import { largeContent, MB, roundTrip } from './large-content';

function peakMegabytes(pid: number | undefined) {
  const kilobytes = /^VmHWM:\s+(\d+) kB$/m.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))?.[1];
  return Math.round((Number(kilobytes) * 1024) / 1e6);
}

describe.skipIf(await clusterUnavailable())('in a cluster', () => largeContent(useTrunkline('cluster')));

describe('at full size', { timeout: 600_000 }, () => {
  const trunkline = useTrunkline();

  it('gives back a real tree of over 2,000 files', async () => {
    const { url } = await trunkline.createRepository();
    const [harry, tree] = [new User('harry'), join(CHECKOUT, 'node_modules/rxjs')];
    const entries = readdirSync(tree, { recursive: true, withFileTypes: true });
    expect(entries.filter((entry) => entry.isFile()).length).toBeGreaterThan(2000);

    await harry.svn('import', '--no-ignore', '-m', 'A real tree', tree, url);
    await harry.svn('checkout', url, 'wc');
    expect(await run('diff', ['-r', '-x', '.svn', tree, join(harry.home, 'wc')])).toBe('');
  });

  it('gives back a 1 GB file, and has stayed under 500 MB throughout', async ({ annotate }) => {
    const { size, sent, received } = await roundTrip((await trunkline.createRepository()).url, 1024);
    expect([size, received]).toEqual([1024 * MB, sent]);

    // Only Linux records a process's peak.
    if (!existsSync('/proc/self/status')) return;
    const peak = peakMegabytes(trunkline.embedded?.child?.pid);
    await annotate(`The server's peak memory was ${peak} MB`);
    expect(peak).toBeLessThan(500);
  });
});
