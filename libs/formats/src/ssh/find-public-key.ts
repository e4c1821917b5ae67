import { ErrorCode, SvnError } from '@trunkline/domain';
import { withUnixLineEnds } from '../config/decode-text-file';
import { joinSshStrings, splitSshStrings } from './ssh-strings';

export interface WrittenKey {
  readonly type: string;
  /** The key as SSH sends it. */
  readonly blob: Buffer;
  readonly comment: string;
  /** What stood before the key, as in a line of `authorized_keys`. */
  readonly options: string;
}

export const MAX_KEY_TEXT_LENGTH = 16 * 1024;

/** How many strings make up a key, its type included. That tells where a wrapped key ends and its comment begins. */
const FIELD_COUNTS = new Map([
  ['ssh-ed25519', 2],
  ['ssh-rsa', 3],
  ['ecdsa-sha2-nistp256', 3],
  ['ecdsa-sha2-nistp384', 3],
  ['ecdsa-sha2-nistp521', 3],
]);
const MAKE_ONE = "Make a key with 'ssh-keygen -t ed25519', and give the file that ends in .pub.";

const PRIVATE_KEY = /BEGIN [A-Z0-9 ]{0,30}PRIVATE KEY|PuTTY-User-Key-File|b3BlbnNzaC1rZXktdjE/;
/** Quoted text is matched only to be passed over: an option's value may hold anything. */
const QUOTED_OR_TYPE = /="(?:\\.|[^"\\])*"|(?<![^\s"'])((?:ssh|ecdsa|sk)-[\w@.-]{1,60})\s+(?=A)/g;
const RFC_4716 = /-{4} ?BEGIN SSH2 PUBLIC KEY ?-{4}([^]*?)(?:-{4} ?END SSH2 PUBLIC KEY|$)/g;

/**
 * The one public key in a text as people paste it: an OpenSSH line, which may be wrapped and may have options and a
 * comment, or the RFC 4716 block that PuTTY saves. No error repeats the text, which may be a secret.
 */
export function findPublicKey(pasted: string): WrittenKey {
  if (PRIVATE_KEY.test(pasted)) {
    throw refusal(
      'This is a private key, which must stay with its owner',
      "Give the public one: the file that ends in .pub, or what PuTTYgen's 'Save public key' writes.",
    );
  }
  if (pasted.length > MAX_KEY_TEXT_LENGTH) {
    throw refusal(`A public key takes at most ${MAX_KEY_TEXT_LENGTH} characters`, MAKE_ONE);
  }
  const lines = withUnixLineEnds(pasted.replace(/\p{Cf}/gu, '')).split('\n');
  const text = lines
    .map((line) => line.trim())
    .filter((line) => line !== '' && !line.startsWith('#'))
    .join('\n')
    .replace(/^(["'])([^]*)\1$/, '$2');

  const blocks = [...text.matchAll(RFC_4716)];
  const starts = [...text.replace(RFC_4716, '').matchAll(QUOTED_OR_TYPE)].filter(([, type]) => type);
  const count = blocks.length + starts.length;
  if (count > 1) throw refusal(`There are ${count} public keys here`, 'Add them one at a time.');
  if (blocks[0]) return readBlock(blocks[0][1] ?? '');
  if (starts[0]) return readLine(text, starts[0]);
  if (/BEGIN (RSA )?PUBLIC KEY/.test(text)) {
    throw refusal('This public key is in PEM format', "Convert it with 'ssh-keygen -i -m PKCS8 -f FILE'.");
  }
  throw refusal("There is no SSH public key here: one begins like 'ssh-ed25519 AAAA'", MAKE_ONE);
}

function readLine(text: string, { 0: start, 1: written, index }: RegExpExecArray): WrittenKey {
  const { type, blob, rest } = readBlob(text.slice(index + start.length));
  if (type !== written) throw refusal(`The key is marked as ${written}, but is of the type ${type}`);
  return { type, blob, comment: oneLine(rest), options: oneLine(text.slice(0, index)) };
}

function readBlock(body: string): WrittenKey {
  const lines = body.replaceAll('\\\n', '').split('\n');
  const comment = lines.map((line) => /^Comment:(.*)/i.exec(line)?.[1]).find(Boolean) ?? '';
  const { type, blob } = readBlob(lines.filter((line) => !line.includes(':')).join('\n'));
  return { type, blob, comment: oneLine(comment).replace(/^"(.*)"$/, '$1'), options: '' };
}

/** Takes words of base64 until they make a whole key. */
function readBlob(text: string): { type: string; blob: Buffer; rest: string } {
  let encoded = '';
  for (const { 0: spaced, 1: word, index } of text.matchAll(/\s*([A-Za-z0-9+/]+)/gy)) {
    encoded += word;
    const blob = Buffer.from(encoded, 'base64');
    const fields = splitSshStrings(blob);
    const type = fields[0]?.toString('latin1');
    if (type === undefined) continue;
    const count = FIELD_COUNTS.get(type);
    if (count === undefined) throw unsupported(type);
    if (fields.length < count) continue;
    if (!joinSshStrings(...fields.slice(0, count)).equals(blob)) break;
    return { type, blob, rest: text.slice(index + spaced.length).replace(/^[\s=]+/, '') };
  }
  throw damaged();
}

function unsupported(type: string): SvnError {
  if (type === 'ssh-dss') return refusal('DSA keys are too weak', MAKE_ONE);
  if (type.includes('-cert-'))
    return refusal('This is a certificate', 'Give the public key that it certifies.');
  if (type.startsWith('sk-')) return refusal('Keys held in a FIDO security key are not supported', MAKE_ONE);
  return /^[\w@.-]{1,64}$/.test(type)
    ? refusal(`Keys of the type ${type} are not supported`, MAKE_ONE)
    : damaged();
}

function damaged(): SvnError {
  return refusal('The public key is cut short or damaged', 'Copy the whole of it again.');
}

function oneLine(text: string): string {
  return text.replace(/[\s\p{Cc}\p{Cs}]+/gu, ' ').trim();
}

function refusal(message: string, hint?: string): SvnError {
  return new SvnError(ErrorCode.MalformedFile, message, { hint });
}
