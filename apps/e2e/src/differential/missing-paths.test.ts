// A client's merge passes over some of these errors and stops at others, so the exact number matters.
import type { SvnError } from '@trunkline/domain';
import { text, type OutItem } from '@trunkline/formats';
import { beforeAll, describe, expect, it } from 'vitest';
import { User, useSvnserve, useTrunkline } from '../harness';
import { RawClient } from '../harness/raw-client';

const [svnserve, trunkline] = [useSvnserve(), useTrunkline()];
let urls: string[];

beforeAll(async () => {
  urls = [(await svnserve.createRepository()).url, (await trunkline.createRepository()).url];
  const harry = new User('harry');
  for (const url of urls) {
    await harry.put(`${url}/file`, 'text');
    for (const actions of ['rm file mkdir file mkdir file/b mkdir gone', 'rm file cp 1 file file rm gone']) {
      await harry.svnmucc('-m', 'Change', '-U', url, ...actions.split(' '));
    }
  }
});

/** The error number, or how many items came before `done`. */
async function answerOf(url: string, command: string, params: OutItem[]) {
  const client = await RawClient.connect(url, 'harry');
  try {
    client.send([command, params]);
    await client.readMechanisms();
    let items = 0;
    while ((await client.read()) !== 'done') items++;
    return await client.reply().then(
      () => ({ items }),
      ({ code }: SvnError) => ({ code }),
    );
  } finally {
    client.drop();
  }
}

describe.each(['file/b', 'gone'])('%s, which exists in r2 alone', (name) => {
  const path = text(name);
  it.each<[string, string, OutItem[]]>([
    ['log', 'in r1', [[path], [1], [0], false, false]],
    ['get-locations', 'from r1 to r0', [path, 1, [0]]],
    ['get-locations', 'from r1 to r2', [path, 1, [2]]],
    ['get-locations', 'from r2 to r3', [path, 2, [3]]],
    ['get-location-segments', 'in r1', [path, [1], [1], [0]]],
    ['get-file-revs', 'in r1', [path, [0], [1]]],
    ['list', 'in r1', [path, [1], 'infinity', ['kind']]],
  ])('gets the same answer as from svnserve to %s %s', async (command, _, params) => {
    const [theirs, ours] = await Promise.all(urls.map((url) => answerOf(url, command, params)));
    expect(ours).toEqual(theirs);
  });
});
