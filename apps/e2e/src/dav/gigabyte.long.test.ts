import { createHash } from 'node:crypto';
import { createReadStream, existsSync, readFileSync, rmSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { User, useTrunkline } from '../harness';
import { noise } from '../harness/noise';
import { davRepository } from './raw-http';

const MB = 1024 * 1024;
const trunkline = useTrunkline();
const harry = new User('harry');

it(
  'carries a 1 GB file both ways, and has stayed under 500 MB throughout',
  { timeout: 900_000 },
  async ({ annotate }) => {
    const { url } = await davRepository(trunkline);
    const [file, next, sent, received] = [
      join(harry.home, 'large'),
      noise('large'),
      createHash('sha1'),
      createHash('sha1'),
    ];
    function* pieces() {
      for (let written = 0; written < 1024; written++) {
        const piece = next(MB);
        sent.update(piece);
        yield piece;
      }
    }
    await writeFile(file, pieces());
    await harry.svn('import', '-m', 'A large file', file, `${url}/large`);
    rmSync(file);
    await harry.svn('export', url, 'out');
    for await (const bytes of createReadStream(join(harry.home, 'out/large'), { highWaterMark: MB }))
      received.update(bytes);
    rmSync(join(harry.home, 'out'), { recursive: true });
    expect(received.digest('hex')).toBe(sent.digest('hex'));

    // Only Linux records a process's peak.
    if (!existsSync('/proc/self/status')) return;
    const status = readFileSync(`/proc/${trunkline.embedded?.child?.pid}/status`, 'utf8');
    const peak = Math.round((Number(/^VmHWM:\s+(\d+) kB$/m.exec(status)?.[1]) * 1024) / 1e6);
    await annotate(`The server's peak memory was ${peak} MB`);
    expect(peak).toBeLessThan(500);
  },
);
