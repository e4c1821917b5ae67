import type { SvndiffVersion } from '../svndiff';

export interface AcceptedEncodings {
  readonly gzip: boolean;
  /** The version that the client likes best. */
  readonly svndiff: SvndiffVersion;
}

const SVNDIFF_NAMES = ['svndiff', 'svndiff1', 'svndiff2'];

/** Subversion names its delta formats in `Accept-Encoding`, beside HTTP's own codings. */
export function parseAcceptEncoding(header = ''): AcceptedEncodings {
  const names = header
    .toLowerCase()
    .split(',')
    .map((part) => ({
      name: part.split(';')[0]?.trim(),
      weight: Number(/;\s*q=([\d.]+)/.exec(part)?.[1] ?? 1),
    }))
    .filter(({ weight }) => weight > 0)
    .sort((a, b) => b.weight - a.weight)
    .map(({ name = '' }) => name);
  const best = names.find((name) => SVNDIFF_NAMES.includes(name)) ?? 'svndiff';
  return { gzip: names.includes('gzip'), svndiff: SVNDIFF_NAMES.indexOf(best) as SvndiffVersion };
}

/**
 * The lock tokens in an `If` header, each with the URL that it is offered for, if one is named:
 * `<url> (<token>) <url> (<token>)`, or `(<token>)`. Entity tags and negated tokens offer nothing.
 */
export function parseIfHeader(header = ''): { url?: string; token: string }[] {
  const offers: { url?: string; token: string }[] = [];
  let [inList, negated] = [false, false];
  let url: string | undefined;
  for (const [part, bracketed] of header.matchAll(/<([^<>]*)>|\[[^[\]]*\]|[()]|not/gi)) {
    if (part === '(' || part === ')') inList = part === '(';
    else if (bracketed !== undefined && !inList) url = bracketed;
    else if (bracketed !== undefined && !negated) offers.push({ url, token: bracketed });
    negated = part.toLowerCase() === 'not';
  }
  return offers;
}

/** The seconds that a `Timeout` header asks for first. `undefined` for a lock without end. */
export function parseTimeout(header = ''): number | undefined {
  const seconds = Number(/^\s*Second-(\d+)/i.exec(header)?.[1]);
  return seconds > 0 ? seconds : undefined;
}
