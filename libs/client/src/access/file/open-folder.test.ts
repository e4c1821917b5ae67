import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { DOOR_NOTE } from '@trunkline/formats';
import { expect, it, onTestFinished, vi } from 'vitest';
import { Repositories } from '..';

it("neither knocks at nor opens another user's data folder that lies above the URL", async () => {
  const shared = mkdtempSync(join(tmpdir(), 'tl-'));
  const [address, onConnection] = [join(shared, 'door'), vi.fn((socket) => socket.destroy())];
  const door = createServer(onConnection);
  await once(door.listen(address), 'listening');
  mkdirSync(join(shared, 'local'));
  writeFileSync(join(shared, 'trunkline.format'), '1\n');
  writeFileSync(join(shared, DOOR_NOTE), JSON.stringify({ address, secret: '' }));
  const someoneElse = process.geteuid!() + 1;
  const user = vi.spyOn(process, 'geteuid').mockReturnValue(someoneElse);
  onTestFinished(() => {
    user.mockRestore();
    door.close();
    rmSync(shared, { recursive: true });
  });

  await expect(new Repositories({ env: {} }).create(`file://${shared}/mine/repo`)).rejects.toThrow(
    'belongs to another user',
  );
  expect(onConnection).not.toHaveBeenCalled();
});
