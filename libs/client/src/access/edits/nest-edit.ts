import { ancestorsOf, isWithin, type Edit, type Path } from '@trunkline/domain';

/** Completes a depth-first edit into a nested one: it opens the folders on the way, and closes what is left behind. */
export async function* nestEdit(edit: AsyncIterable<Edit> | Iterable<Edit>): AsyncGenerator<Edit> {
  const open: Path[] = [];
  for await (const step of edit) {
    const { op, path } = step;
    const entersOrRemoves = op === 'open' || op === 'add' || op === 'delete';
    const staysOpen = (node: Path): boolean => isWithin(path, node) && !(entersOrRemoves && node === path);
    while (open.length > 0 && !staysOpen(open.at(-1) as Path))
      yield { op: 'close', path: open.pop() as Path };

    if (entersOrRemoves) {
      for (const folder of ancestorsOf(path).slice(open.length)) {
        open.push(folder);
        yield { op: 'open', path: folder, kind: 'dir' };
      }
      if (op !== 'delete') open.push(path);
    } else if (open.at(-1) !== path) {
      throw new Error(`'${op}' comes for '${path}', which is not open`);
    } else if (op === 'close') {
      open.pop();
    }
    yield step;
  }
  for (const path of open.reverse()) yield { op: 'close', path };
}
