import { ErrorCode, SvnError } from '@trunkline/domain';

/** A template tag that makes each name one segment: route`/repos/${'games/engine'}` is `/repos/games%2Fengine`. */
export function route(parts: TemplateStringsArray, ...names: (string | number)[]): string {
  if (names.includes('')) throw new SvnError(ErrorCode.IncorrectParameters, 'A name cannot be empty');
  return String.raw(parts, ...names.map(encodeURIComponent));
}
