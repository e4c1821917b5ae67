import { z } from 'zod';

const MAX_LENGTH = 254;

/** One bare address, as a browser's form accepts it: no name, list, quote, space or line end. */
export function isMailAddress(text: string): boolean {
  return text.length <= MAX_LENGTH && z.regexes.html5Email.test(text);
}

/** An empty list holds every domain. */
export function isInDomains(address: string, domains: readonly string[]): boolean {
  return domains.length === 0 || domains.some((domain) => address.toLowerCase().endsWith(`@${domain}`));
}
