import { SvnError } from '@trunkline/domain';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { findPublicKey } from './find-public-key';
import { joinSshStrings } from './ssh-strings';

const blob = joinSshStrings('ssh-ed25519', Buffer.alloc(32, 7));
const encoded = blob.toString('base64');
const line = `ssh-ed25519 ${encoded} harry@laptop`;
const lineOf = (type: string) => `${type} ${joinSshStrings(type, 'a', 'b').toString('base64')}`;
const block = (...headers: string[]) =>
  [
    '---- BEGIN SSH2 PUBLIC KEY ----',
    ...headers,
    encoded.slice(0, 64),
    encoded.slice(64),
    '---- END SSH2 PUBLIC KEY ----',
    '',
  ].join('\r\n');

it.each([
  ['a plain line', line],
  ['a byte-order mark and CRLF', `\ufeff${line}\r\n`],
  ['spaces from a web page', `\u00a0 ${line.replaceAll(' ', '\u00a0\u200b')}\t\n\n`],
  ["the quotes that cmd.exe's echo keeps", `"${line}" \r\n`],
  ['comments, one of them a key', `# Mine\n#${lineOf('ssh-rsa')}\n${line}\n`],
  ["PuTTY's export", block('Comment: "harry@laptop"')],
  ['an export with a continued header', block('Subject: harry', 'Comment: harry@\\', 'laptop')],
])('reads %s', (_form, text) => {
  expect(findPublicKey(text)).toEqual({ type: 'ssh-ed25519', blob, comment: 'harry@laptop', options: '' });
});

it('sets apart the options of authorized_keys, whatever they quote', () => {
  const options = `command="echo \\"x\\" ${lineOf('ssh-rsa')}",no-pty`;
  expect(findPublicKey(`${options} ${line}`)).toMatchObject({ blob, options, comment: 'harry@laptop' });
});

it('finds where a key ends and its comment begins, however it is wrapped', () => {
  const modulus = fc.uint8Array({ minLength: 256, maxLength: 520 });
  const comment = fc.stringMatching(/^([A-Za-z0-9]{1,12}( [a-z]{1,5})?)?$/);
  const breaks = fc.constantFrom('\n', '\r\n', ' ', '\n   ');
  const property = fc.property(
    modulus,
    comment,
    fc.integer({ min: 1, max: 100 }),
    breaks,
    (n, words, width, gap) => {
      const key = joinSshStrings('ssh-rsa', Buffer.of(1, 0, 1), Buffer.from(n));
      const pieces = key.toString('base64').match(new RegExp(`.{1,${width}}`, 'g')) ?? [];
      expect(findPublicKey(['ssh-rsa', ...pieces, words].join(gap))).toMatchObject({
        blob: key,
        comment: words,
      });
    },
  );
  fc.assert(property, { seed: 1, numRuns: 40 });
});

it.each([
  ['-----BEGIN OPENSSH PRIVATE KEY-----\nabc', 'private key'],
  ['-----BEGIN PRIVATE KEY-----\nabc', 'private key'],
  [`PuTTY-User-Key-File-3: ssh-ed25519\nPublic-Lines: 2\n${encoded}`, 'private key'],
  ['-----BEGIN PUBLIC KEY-----\nabc', 'PEM format'],
  [lineOf('ssh-dss'), 'DSA keys are too weak'],
  [lineOf('sk-ssh-ed25519@openssh.com'), 'security key'],
  [lineOf('ssh-ed25519-cert-v01@openssh.com'), 'certificate'],
  [`${line}\n${block()}`, 'There are 2 public keys'],
  [`ssh-rsa ${encoded}`, 'marked as ssh-rsa'],
  [`ssh-ed25519 ${encoded.slice(0, -8)} harry@laptop`, 'cut short'],
  [`ssh-ed25519 ${encoded}AAAA`, 'damaged'],
  ['SHA256:abcdef', 'no SSH public key'],
  ['', 'no SSH public key'],
  [line.padEnd(20_000, 'x'), 'at most 16384 characters'],
])('refuses text %# with its cause', (text, cause) => {
  expect(() => findPublicKey(text)).toThrow(cause);
});

it('answers any damage with a key or an error for users', () => {
  const property = fc.property(
    fc.constantFrom(line, block()),
    fc.nat(120),
    fc.nat(9),
    fc.string({ unit: 'binary' }),
    (text, at, cut, put) => {
      try {
        expect(findPublicKey(text.slice(0, at) + put + text.slice(at + cut)).comment).not.toMatch(/\p{Cc}/u);
      } catch (error) {
        expect(error).toBeInstanceOf(SvnError);
      }
    },
  );
  fc.assert(property, { seed: 2, numRuns: 500 });
});
