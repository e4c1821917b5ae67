import type { Member } from '@trunkline/domain';
import { authzError } from './authz-dialect';
import type { IniOption } from './parse-ini';

type Definitions = ReadonlyMap<string, IniOption>;

/** The `[aliases]` and `[groups]` of an authz file, checked. */
export class AuthzNames {
  readonly groups = new Map<string, readonly Member[]>();
  private readonly aliasDefinitions: Definitions;
  private readonly groupDefinitions: Definitions;
  private readonly groupsWithUsers = new Set<string>();

  constructor(
    aliases: readonly IniOption[],
    groups: readonly IniOption[],
    private readonly isTeam: (name: string) => boolean,
  ) {
    this.aliasDefinitions = definitionsOf(aliases, 'alias');
    this.groupDefinitions = definitionsOf(groups, 'group');
    for (const { name, value, line } of groups) {
      const members = value.split(',').map((member) => member.trim());
      this.groups.set(
        name,
        members.filter((member) => member !== '').map((member) => this.memberOf(member, line)),
      );
    }
    this.checkNesting();
  }

  /** What `harry`, `@group` or `&alias` means in a rule. Only there may an alias stand for a group. */
  subjectOf(text: string, line: number): Member {
    const member = this.memberOf(text, line);
    if (member.alias === undefined || !member.name.startsWith('@')) return member;
    return { ...this.memberOf(member.name, line), alias: member.alias };
  }

  /** A team counts as having users, as it may get some at any time. */
  hasUsers({ kind, name }: Member): boolean {
    return kind === 'user' || !this.groupDefinitions.has(name) || this.groupsWithUsers.has(name);
  }

  private memberOf(text: string, line: number): Member {
    const name = text.slice(1);
    if (text.startsWith('@')) {
      if (!this.groupDefinitions.has(name) && !this.isTeam(name))
        throw authzError(line, `the group '${text}' is not defined`);
      return { kind: 'group', name };
    }
    if (!text.startsWith('&')) return { kind: 'user', name: text };
    const alias = this.aliasDefinitions.get(name);
    if (!alias) throw authzError(line, `the alias '${text}' is not defined`);
    return { kind: 'user', name: alias.value, alias: name };
  }

  /** Refuses cycles and notes the groups that hold users. Depth first on a stack of its own, for any depth. */
  private checkNesting(): void {
    const state = new Map<string, 'open' | 'done'>();
    const stack = [...this.groups.keys()].reverse();
    for (let group = stack.at(-1); group !== undefined; group = stack.at(-1)) {
      const members = this.groups.get(group) ?? [];
      if (state.has(group)) {
        if (state.get(group) === 'open' && members.some((member) => this.hasUsers(member))) {
          this.groupsWithUsers.add(group);
        }
        state.set(group, 'done');
        stack.pop();
        continue;
      }
      state.set(group, 'open');
      for (const { kind, name } of members) {
        if (kind === 'user') continue;
        if (state.get(name) === 'open') throw this.cycleError(group, name);
        stack.push(name);
      }
    }
  }

  private cycleError(group: string, member: string): Error {
    const line = this.groupDefinitions.get(group)?.line ?? 0;
    const route = member === group ? '' : ` through '@${member}'`;
    return authzError(line, `the group '@${group}' is recursive: it holds itself${route}`);
  }
}

function definitionsOf(options: readonly IniOption[], kind: 'alias' | 'group'): Definitions {
  const definitions = new Map<string, IniOption>();
  for (const option of options) {
    const { name, line } = option;
    if (name === '') throw authzError(line, `the ${kind} has no name`);
    if (/^[@$&*~]/.test(name))
      throw authzError(line, `the ${kind} name '${name}' may not begin with '${name[0]}'`);
    const earlier = definitions.get(name);
    if (earlier) throw authzError(line, `the ${kind} '${name}' is already defined on line ${earlier.line}`);
    definitions.set(name, option);
  }
  return definitions;
}
