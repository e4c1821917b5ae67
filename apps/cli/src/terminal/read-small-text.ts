import { ErrorCode, SvnError } from '@trunkline/domain';
import { openInput } from './open-input';

const MAX_BYTES = 64 * 1024;

/** The text of a key or a credential, however an editor or a shell saved it. `-` is standard input. */
export async function readSmallText(file: string): Promise<string> {
  const { decodeTextFile } = await import('@trunkline/formats');
  let bytes = Buffer.alloc(0);
  for await (const chunk of await openInput(file)) {
    bytes = Buffer.concat([bytes, chunk as Buffer]);
    if (bytes.length > MAX_BYTES) {
      throw new SvnError(
        ErrorCode.RequestTooLarge,
        `'${file}' is larger than the limit of ${MAX_BYTES} bytes`,
      );
    }
  }
  return decodeTextFile(bytes);
}
