import { ErrorCode } from '@trunkline/domain';
import { text } from '@trunkline/formats';
import { beforeAll, expect, it } from 'vitest';
import { overSvn, User, useTrunkline } from '../harness';
import { RawClient } from '../harness/raw-client';

const trunkline = useTrunkline();
const [ROOT, NODE] = [text('root'), text('node')];
let url: string;

beforeAll(async () => {
  const repository = await trunkline.createRepository();
  ({ url } = repository);
  const harry = new User('harry');
  await harry.svn('mkdir', '-m', 'Start', `${url}/trunk`);
  await harry.put(`${url}/trunk/secret`, 'hidden');
  await trunkline.admin('PUT', `${repository.route}/authz`, '[/]\n* = rw\n[/trunk/secret]\nsally =\n');
});

it('does not let a folder with a hidden file be copied as if it were a file', async () => {
  const sally = await RawClient.connect(url, 'sally');
  const copy = sally.commit([
    ['add-file', [text('mine'), ROOT, NODE, [text(`${overSvn(url)}/trunk`), 2]]],
    ['close-file', [NODE, []]],
  ]);
  await expect(copy).rejects.toMatchObject({ code: ErrorCode.NotFile });
});

it("does not tell a hidden file's checksum to someone who opens it as a folder", async () => {
  const sally = await RawClient.connect(url, 'sally');
  const probe = sally.commit([
    ['open-dir', [text('trunk/secret'), ROOT, NODE, []]],
    ['close-dir', [NODE, [text('1'.repeat(32))]]],
  ]);
  await expect(probe).rejects.toMatchObject({ code: ErrorCode.Unreadable });
});

it("tells an outsider nothing of a team's repository", async () => {
  await trunkline.admin('POST', '/teams', { name: 'art' });
  await trunkline.admin('POST', '/repos', { name: 'art/textures', team: 'art' });
  const connecting = RawClient.connect(trunkline.url('art/textures'), 'sally');
  await expect(connecting).rejects.toMatchObject({ code: ErrorCode.NotAuthorized });
});
