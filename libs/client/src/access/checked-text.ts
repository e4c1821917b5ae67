import { createHash } from 'node:crypto';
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
  const actual = hash.digest('hex');
  if (md5 === undefined || actual === md5) return;
  throw new SvnError(
    ErrorCode.ChecksumMismatch,
    `Checksum mismatch for '${path}':\n   expected:  ${md5}\n     actual:  ${actual}`,
  );
}
