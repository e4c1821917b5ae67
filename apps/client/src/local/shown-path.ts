import { join, relative, sep } from 'node:path';
import type { PathTarget } from '../frame/parse-target';

/** From the current folder if it lies within that, and otherwise in full. */
export function shownPath(cwd: string, file: string): string {
  if (file === cwd) return '.';
  const prefix = cwd.endsWith(sep) ? cwd : cwd + sep;
  return file.startsWith(prefix) ? file.slice(prefix.length) : file;
}

/** By way of the target, as the user typed it. */
export function shownVia(target: PathTarget, file: string): string {
  return join(target.shown, relative(target.path, file));
}
