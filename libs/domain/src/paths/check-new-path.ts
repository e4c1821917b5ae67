import { ErrorCode, SvnError } from '../errors';
import { segmentsOf, type Path } from './path';

export const MAX_PATH_LENGTH = 16_384;
export const MAX_PATH_DEPTH = 500;

/** Refuses a path that a commit may not create. */
export function checkNewPath(path: Path): void {
  checkPath(path, isControl);
}

/** Old repositories may have names with control characters. Only those that no dump could carry are refused. */
export function checkLoadedPath(path: Path): void {
  checkPath(path, (character) => character === '\0' || character === '\n');
}

function checkPath(path: Path, isForbidden: (character: string) => boolean): void {
  if (path.length > MAX_PATH_LENGTH || segmentsOf(path).length > MAX_PATH_DEPTH) {
    throw new SvnError(
      ErrorCode.PathSyntax,
      `A path may have at most ${MAX_PATH_LENGTH} characters and ${MAX_PATH_DEPTH} levels`,
    );
  }
  const characters = Array.from(path);
  const forbidden = characters.find(isForbidden);
  if (forbidden !== undefined) {
    const shown = characters.map((c) => (isControl(c) ? `\\${codeOf(c, 8, 3)}` : c)).join('');
    throw new SvnError(
      ErrorCode.PathSyntax,
      `Invalid control character '0x${codeOf(forbidden, 16, 2)}' in path '${shown}'`,
    );
  }
  if (segmentsOf(path).includes('..')) {
    throw new SvnError(ErrorCode.PathSyntax, `Path '${path}' contains a '..' element`);
  }
}

function isControl(character: string): boolean {
  return character < ' ' || character === '\x7f';
}

function codeOf(character: string, radix: number, width: number): string {
  return character.charCodeAt(0).toString(radix).padStart(width, '0');
}
