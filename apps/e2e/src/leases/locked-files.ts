import { User, type Trunkline } from '../harness';
import { eventually } from '../harness/eventually';

/** A repository in which harry has checked out some files into `wc` and locked them, and sally has a copy too. */
export async function lockedFiles(
  trunkline: Trunkline,
  { files = ['a.psd'], ...settings }: { files?: string[]; [setting: string]: unknown } = {},
) {
  const repository = await trunkline.createRepository(settings);
  const [harry, sally] = [new User('harry'), new User('sally')];
  await harry.svn('checkout', repository.url, 'wc');
  for (const file of [...files, 'notes.txt']) harry.write(`wc/${file}`, 'first');
  await harry.svn('add', '--force', 'wc');
  await harry.svn('commit', '-m', 'Add', 'wc');
  await harry.svn('lock', '-m', 'Painting', ...files.map((file) => `wc/${file}`));
  await sally.svn('checkout', trunkline.url(repository.name, 1), 'wc');

  const list = async (route: string, query = '') =>
    (await trunkline.admin('GET', `${route}?repo=${repository.name}&${query}`)).items;
  const locks = (query?: string) => list('/locks', query);
  const history = async (query?: string) => (await list('/locks/history', query)).reverse();
  const set = (changes: object) => trunkline.admin('PATCH', repository.route, changes);
  return {
    ...repository,
    harry,
    sally,
    locks,
    history,
    set,
    actions: async () => (await history()).map(({ action }: { action: string }) => action),
    /** Oldest first. */
    async notices(user: string) {
      const { items } = (await trunkline.api('GET', '/notices', undefined, user)).body;
      return items.filter(({ repo }: { repo: string }) => repo === repository.name).reverse();
    },
    /** Lets every lease run out, and then makes leases long again. */
    async lapse() {
      await set({ leaseSeconds: 0.1 });
      await eventually(() => locks('state=fresh')).toEqual([]);
      await set({ leaseSeconds: 3600 });
    },
    commit(user: User, file = 'a.psd', ...flags: string[]) {
      user.write(`wc/${file}`, `${user.read(`wc/${file}`)} and ${user.name}'s`);
      return user.trySvn('commit', '-m', 'Change', 'wc', ...flags);
    },
  };
}
