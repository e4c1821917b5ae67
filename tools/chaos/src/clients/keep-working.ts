import { setTimeout as sleep } from 'node:timers/promises';
import type { Dice } from '@trunkline/test-services';
import { SHARED_FILES, type Client, type Place } from './client';

const LONGEST_REST_MS = 400;
/** Enough for a pack in the content folder. Smaller commits stay in the database. */
const LARGE_BYTES = 200_000;

/** Commits, locks and reads at random, each time through any of these addresses, until it is stopped. */
export async function keepWorking(
  client: Client,
  places: readonly Place[],
  dice: Dice,
  stopping: AbortSignal,
): Promise<void> {
  const rest = (): Promise<void> => sleep(dice.below(LONGEST_REST_MS));
  const withLock = async (place: Place, path: string): Promise<void> => {
    const commits = !dice.oneIn(3);
    const meanwhile = dice.pick(places);
    if (!(await client.update(place))) return;
    if (await client.lock(place, path)) {
      await rest();
      await client.info(meanwhile, path);
      await rest();
      if (commits && (await client.change(place, path))) return;
    }
    await client.unlock(place, path);
  };
  const moves: ((place: Place, path: string) => Promise<unknown>)[] = [
    (place) => client.add(place, dice.oneIn(5) ? LARGE_BYTES : 1 + dice.below(2000)),
    (place, path) => client.add(place, 100, [path]),
    withLock,
    withLock,
    (place, path) => client.cat(place, path),
    (place, path) => client.info(place, path),
    (place) => client.log(place),
  ];
  for (;;) {
    for (const move of dice.shuffle(moves)) {
      if (stopping.aborted) return;
      await move(dice.pick(places), dice.pick(SHARED_FILES));
      await rest();
    }
  }
}
