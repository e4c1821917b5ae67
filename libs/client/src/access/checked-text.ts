import { createHash, type Hash } from 'node:crypto';
import { ErrorCode, SvnError, type Path } from '@trunkline/domain';

/** Passes a file's bytes on, and throws at their end if they are not those that the server meant. */
export async function* checkedText(
  path: Path,
  md5: string | undefined,
  bytes: AsyncIterable<Buffer>,
): AsyncGenerator<Buffer> {
  const hash = createHash('md5');
  for await (const chunk of bytes) {
    hash.update(chunk);
    yield chunk;
  }
  checkMd5(path, md5, hash);
}

export function checkMd5(path: Path, expected: string | undefined, hash: Hash): void {
  const actual = hash.digest('hex');
  if (expected === undefined || actual === expected) return;
  throw new SvnError(
    ErrorCode.ChecksumMismatch,
    `Checksum mismatch for '${path}':\n   expected:  ${expected}\n     actual:  ${actual}`,
  );
}
