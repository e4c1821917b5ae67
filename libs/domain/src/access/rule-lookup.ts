import { nameOf, parentOf, ROOT, segmentsOf, type Path } from '../paths';
import { lesserRights, type Rights } from './rights';
import { ruleTreeOf, type RuleNode } from './rule-tree';
import type { PathRule } from './user-rules';

/** What the rules say about one path. */
export interface Verdict {
  /** The deciding rule, if there is one. */
  readonly rule: RuleNode['rule'];
  /** The least that any rule grants which matches the path, or could match something below it. */
  readonly treeRights: Rights;
}

interface Cursor extends Verdict {
  /** The nodes whose patterns match the path so far. */
  readonly nodes: readonly RuleNode[];
}

/** Finds the rule for a path: the one that matches deepest, and of several such the last in the file. */
export class RuleLookup {
  private readonly top: Cursor;
  /** Paths are mostly asked about folder by folder. */
  private folder: { readonly path: Path; readonly cursor: Cursor };

  constructor(rules: readonly PathRule[]) {
    const root = ruleTreeOf(rules);
    this.top = { nodes: withAnyDepth(new Set([root])), rule: root.rule, treeRights: root.leastBelow };
    this.folder = { path: ROOT, cursor: this.top };
  }

  verdictOn(path: Path): Verdict {
    if (path === ROOT) return this.verdictOnRoot();
    const parent = parentOf(path);
    if (parent !== this.folder.path) {
      this.folder = { path: parent, cursor: segmentsOf(parent).reduce(descend, this.top) };
    }
    return descend(this.folder.cursor, nameOf(path));
  }

  /**
   * Subversion looks the root up as an empty name inside itself, so `/*` matches it. That also makes it overlook
   * the rules below when it checks the root's whole tree. Here they count, or a copy of the root would leak paths.
   */
  private verdictOnRoot(): Verdict {
    const { rule, treeRights } = descend(this.top, '');
    return { rule, treeRights: lesserRights(treeRights, this.top.treeRights) };
  }
}

function descend(parent: Cursor, name: string): Cursor {
  if (parent.nodes.length === 0) return parent;
  const nodes = nodesMatching(parent.nodes, name);
  let rule: RuleNode['rule'];
  let treeRights: Rights = 'write';
  for (const node of nodes) {
    treeRights = lesserRights(treeRights, node.leastBelow);
    if (!node.rule) continue;
    treeRights = lesserRights(treeRights, node.rule.rights);
    if (!rule || node.rule.index > rule.index) rule = node.rule;
  }
  rule ??= parent.rule;
  return { nodes, rule, treeRights: lesserRights(treeRights, rule?.rights ?? 'none') };
}

function nodesMatching(parents: readonly RuleNode[], name: string): RuleNode[] {
  // A set, as several `**` in one pattern reach the same node in many ways.
  const nodes = new Set<RuleNode>();
  for (const parent of parents) {
    const named = parent.names?.get(name);
    if (named) nodes.add(named);
    if (parent.repeats) nodes.add(parent);
    for (const { matches, node } of parent.globs?.values() ?? []) if (matches(name)) nodes.add(node);
  }
  return withAnyDepth(nodes);
}

/** A `**` may stand for no name at all, so it matches wherever its parent does. */
function withAnyDepth(nodes: Set<RuleNode>): RuleNode[] {
  for (const node of nodes) if (node.anyDepth) nodes.add(node.anyDepth);
  return [...nodes];
}
