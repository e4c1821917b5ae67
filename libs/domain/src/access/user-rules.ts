import type { PathAccess } from './path-access';

export type Rights = 'none' | 'read' | 'write';

/** The access rules that bind one user in one repository, as plain data that a service call can carry. */
export type UserRules = readonly {
  readonly pattern: string;
  readonly glob: boolean;
  readonly rights: Rights;
}[];

/** The same rights on every path. */
export function uniformRules(rights: Rights): UserRules {
  return [{ pattern: '/', glob: false, rights }];
}

export function pathAccessOf(rules: UserRules): PathAccess {
  const rights = rules[0]?.rights ?? 'none';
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
