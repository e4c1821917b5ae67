import { createHmac } from 'node:crypto';
import { ErrorCode, SvnError } from '@trunkline/domain';
import { text, Tuple } from '@trunkline/formats';
import type { Login } from '../access-options';
import type { Credentials } from '../credentials/credentials';
import { errorOf, type Channel } from './channel';

/** Answers a server's requests to sign in, for all the connections to one repository. */
export class SignIn {
  /** Once one connection has a name, the others must too, or they would see less. */
  username: string | undefined;

  constructor(
    private readonly origin: string,
    private readonly credentials: Credentials,
  ) {}

  /** Whether the client is now someone, rather than anonymous. */
  async answer(channel: Channel, mechanisms: readonly string[], realm: string): Promise<boolean> {
    const offers = (mechanism: string): boolean => mechanisms.includes(mechanism);
    if (offers('EXTERNAL') || (offers('ANONYMOUS') && this.username === undefined)) {
      channel.write([offers('EXTERNAL') ? 'EXTERNAL' : 'ANONYMOUS', [text('')]]);
      const { status, words } = await challenge(channel);
      if (status !== 'success') throw refused(words.toString());
      return offers('EXTERNAL');
    }
    if (!offers('CRAM-MD5')) {
      throw new SvnError(ErrorCode.NotAuthorized, `Cannot sign in by ${mechanisms.join(' or ')}`);
    }

    let refusal: string | undefined;
    const login = await this.credentials.signIn(this.origin, realm, async (candidate) => {
      refusal = await tryCramMd5(channel, candidate);
      return refusal === undefined;
    });
    this.username = login?.username;
    if (login) return true;
    if (refusal !== undefined) throw refused(refusal);
    throw new SvnError(ErrorCode.NotAuthorized, "Can't get username or password", {
      hint: 'Give --username and --password, or run tl in a terminal.',
    });
  }
}

/** The server's reason, if it refuses. */
async function tryCramMd5(channel: Channel, { username, password }: Login): Promise<string | undefined> {
  channel.write(['CRAM-MD5', []]);
  let reply = await challenge(channel);
  if (reply.status === 'step') {
    channel.write(text(`${username} ${createHmac('md5', password).update(reply.words).digest('hex')}`));
    reply = await challenge(channel);
  }
  return reply.status === 'success' ? undefined : reply.words.toString();
}

async function challenge(channel: Channel): Promise<{ status: string; words: Buffer }> {
  const reply = new Tuple(await channel.read());
  const [status, params] = [reply.word(), reply.tuple()];
  const first = params.hasMore ? params.item() : text('');
  // A server that gives up altogether sends an ordinary failure.
  if (!Buffer.isBuffer(first)) throw errorOf(new Tuple([first]));
  return { status, words: first };
}

function refused(reason: string): SvnError {
  return new SvnError(ErrorCode.NotAuthorized, `Authentication error from server: ${reason}`);
}
