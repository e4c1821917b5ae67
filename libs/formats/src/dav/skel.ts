import { textOf } from '../wire';
import { badRequest } from './xml-element';

/*
 * skel = atom | "(" *(space | skel) ")"
 * atom = letter *(any byte but a space or a parenthesis) | length space bytes
 */
export type Skel = Buffer | readonly Skel[];

const MAX_DEPTH = 8;
const MAX_ITEMS = 100_000;
const isSpace = (character: string): boolean => /[ \t\n\f\r]/.test(character);

/** The notation of a `POST` body. */
export function parseSkel(bytes: Buffer): Skel {
  let [at, items] = [0, 0];
  const peek = (): string => bytes.toString('latin1', at, at + 1);
  const skipWhile = (goesOn: (character: string) => boolean): Buffer => {
    const start = at;
    while (at < bytes.length && goesOn(peek())) at++;
    return bytes.subarray(start, at);
  };

  const read = (depth: number): Skel => {
    if (depth > MAX_DEPTH || ++items > MAX_ITEMS) throw badRequest('the skel is too deep or too long');
    if (/[a-z]/i.test(peek())) return skipWhile((next) => !isSpace(next) && !'()[]'.includes(next));
    if (peek() === '(') {
      const list: Skel[] = [];
      for (at++, skipWhile(isSpace); peek() !== ')'; skipWhile(isSpace)) list.push(read(depth + 1));
      at++;
      return list;
    }
    const digits = skipWhile((next) => /\d/.test(next)).toString();
    const end = at + 1 + Number(digits);
    if (digits === '' || !isSpace(peek()) || end > bytes.length) throw badRequest('the body is not a skel');
    return bytes.subarray(at + 1, (at = end));
  };

  const skel = read(0);
  skipWhile(isSpace);
  if (at < bytes.length) throw badRequest('the body goes on after its skel');
  return skel;
}

/** A list of names, each followed by its value. */
export function propsOfSkel(skel: Skel | undefined): Map<string, Buffer> {
  const notProps = (): Error => badRequest('a list of property names and values was expected');
  if (skel === undefined || Buffer.isBuffer(skel)) throw notProps();
  const props = new Map<string, Buffer>();
  for (let at = 0; at < skel.length; at += 2) {
    const [name, value] = [skel[at], skel[at + 1]];
    if (!Buffer.isBuffer(name) || !Buffer.isBuffer(value)) throw notProps();
    props.set(textOf(name), value);
  }
  return props;
}
