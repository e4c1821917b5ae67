import { childOf, nameOf, parentOf, type Path } from '@trunkline/domain';

/** The most that common file systems allow. */
const MAX_NAME_BYTES = 255;

/** Adds to a file's name, and shortens the name where the two would not fit. */
export function withEnding(path: Path, ending: string): Path {
  const characters = [...nameOf(path)];
  while (Buffer.byteLength(characters.join('') + ending) > MAX_NAME_BYTES) characters.pop();
  return childOf(parentOf(path), characters.join('') + ending);
}
