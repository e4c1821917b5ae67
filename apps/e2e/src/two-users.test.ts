import { it } from 'vitest';
import { inBothModes, SCHEMES, User, type Trunkline } from './harness';
import { tellTwoUserStory } from './two-user-story';

await inBothModes(tellStory, { schemes: SCHEMES });

function tellStory(trunkline: Trunkline) {
  it.each(SCHEMES)(
    'lets two users share /calc over %s://: out of date, merge, conflict and lock',
    async (scheme) => {
      const url = trunkline.url((await trunkline.createRepository()).name, 0, scheme);
      await tellTwoUserStory(url, new User('harry'), new User('sally'));
    },
  );
}
