import { ErrorCode, SvnError } from '../errors';
import { segmentsOf, type Path } from './path';

export const MAX_PATH_LENGTH = 16_384;
export const MAX_PATH_DEPTH = 1_000;

/** Refuses a path that no working copy could safely hold. */
export function checkNewPath(path: Path): void {
  const segments = segmentsOf(path);
  if (path.length > MAX_PATH_LENGTH || segments.length > MAX_PATH_DEPTH) {
    throw new SvnError(
      ErrorCode.PathSyntax,
      `Path '${path.slice(0, 80)}...' is longer than ${MAX_PATH_LENGTH} characters or deeper than ${MAX_PATH_DEPTH} folders`,
    );
  }
  const control = [...path].find(isControl);
  if (control !== undefined) {
    const shown = [...path].map((c) => (isControl(c) ? `\\${codeOf(c, 8, 3)}` : c)).join('');
    throw new SvnError(
      ErrorCode.PathSyntax,
      `Invalid control character '0x${codeOf(control, 16, 2)}' in path '${shown}'`,
    );
  }
  if (segments.includes('..')) {
    throw new SvnError(ErrorCode.PathSyntax, `Path '${path}' contains a '..' element`);
  }
}

function isControl(character: string): boolean {
  return character < ' ' || character === '\x7f';
}

function codeOf(character: string, radix: number, width: number): string {
  return character.charCodeAt(0).toString(radix).padStart(width, '0');
}
