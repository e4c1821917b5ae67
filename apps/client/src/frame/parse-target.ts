import { normalize, resolve } from 'node:path';
import { canonicalUrl, ClientErrorCode, isUrl, partsOf, type RevisionSpec } from '@trunkline/client';
import { ErrorCode, segmentsOf, SvnError } from '@trunkline/domain';
import { parseRevision } from './parse-revision';

export interface UrlTarget {
  readonly kind: 'url';
  /** Canonical. */
  readonly url: string;
  readonly peg?: RevisionSpec;
}

export interface PathTarget {
  readonly kind: 'path';
  /** Absolute. */
  readonly path: string;
  /** As it was typed, tidied: for messages. */
  readonly shown: string;
  readonly peg?: RevisionSpec;
}

export type Target = UrlTarget | PathTarget;

/** A URL or a local path, with an optional `@PEG`. A name that holds an `@` is written with another at its end. */
export function parseTarget(argument: string, cwd: string): Target {
  const { name, peg } = splitPeg(argument);
  if (!isUrl(name)) {
    return { kind: 'path', path: resolve(cwd, name), shown: normalize(name).replace(/(?<=.)\/$/, ''), peg };
  }
  if (segmentsOf(partsOf(name).path).includes('..')) {
    throw new SvnError(ErrorCode.BadUrl, `URL '${name}' contains a '..' element`);
  }
  return { kind: 'url', url: canonicalUrl(name), peg };
}

function splitPeg(argument: string): { name: string; peg?: RevisionSpec } {
  const at = argument.lastIndexOf('@');
  const isInAuthority = isUrl(argument) && !/:\/\/.*\//s.test(argument.slice(0, at));
  if (at < 0 || at < argument.lastIndexOf('/') || isInAuthority) return { name: argument };
  const [name, text] = [argument.slice(0, at), argument.slice(at + 1)];
  if (text === '') return { name };
  const peg = parseRevision(text.replace(/^%7B(.*)%7D$/i, '{$1}'));
  if (peg !== undefined) return { name, peg };
  throw new SvnError(ClientErrorCode.ArgumentParsing, `Syntax error parsing peg revision '${text}'`, {
    hint: `If the @ is part of the name, write '${argument}@'`,
  });
}
