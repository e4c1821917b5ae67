import type { Path } from '../paths';
import type { PathAccess } from './path-access';
import type { Rights } from './rights';
import { RuleLookup, type Verdict } from './rule-lookup';
import type { UserRules } from './user-rules';

const UNIFORM: Readonly<Record<Rights, PathAccess>> = {
  none: uniformAccess('none'),
  read: uniformAccess('read'),
  write: uniformAccess('write'),
};

/** Answers questions about paths. Nothing is built until a path needs looking up. */
export function pathAccessOf({ paths, anywhere }: UserRules): PathAccess {
  const coversRoot = paths.some(({ pattern }) => pattern.length === 0);
  const everywhere = (test: (rights: Rights) => boolean): boolean =>
    coversRoot && paths.every(({ rights }) => test(rights));
  if (anywhere === 'none' || everywhere((rights) => rights === anywhere)) return UNIFORM[anywhere];

  const readsAll = everywhere((rights) => rights !== 'none');
  const writesSome = anywhere === 'write';
  let lookup: RuleLookup | undefined;
  const verdictOn = (path: Path): Verdict => (lookup ??= new RuleLookup(paths)).verdictOn(path);
  const rightsOn = (path: Path): Rights => verdictOn(path).rule?.rights ?? 'none';
  return {
    canRead: (path) => readsAll || rightsOn(path) !== 'none',
    canWrite: (path) => writesSome && rightsOn(path) === 'write',
    canReadTree: (path) => readsAll || verdictOn(path).treeRights !== 'none',
    canWriteTree: (path) => writesSome && verdictOn(path).treeRights === 'write',
    canReadSomething: () => true,
    canWriteSomething: () => writesSome,
  };
}

function uniformAccess(rights: Rights): PathAccess {
  const read = (): boolean => rights !== 'none';
  const write = (): boolean => rights === 'write';
  return {
    canRead: read,
    canReadTree: read,
    canReadSomething: read,
    canWrite: write,
    canWriteTree: write,
    canWriteSomething: write,
  };
}
