import { isBinary, SvnError, type Depth } from '@trunkline/domain';
import type { Client } from '../client';
import { ClientErrorCode } from '../client-error-code';
import { canonicalProp, suitsKind } from '../properties/canonical-prop';
import { SvnProp } from '../properties/svn-prop';
import { translated, Translator } from '../properties/translator';
import { readChunks } from '../working-copy/disk';
import type { Node } from '../working-copy/node';
import type { WorkingCopy } from '../working-copy/working-copy';

const REVISION_PROPS = /^svn:(log|author|date|autoversioned|original-date|sync-.*)$/;

export interface PropChange {
  readonly name: string;
  /** `null` deletes it. */
  readonly value: Buffer | null;
  readonly depth?: Depth;
  /** Skip the checks for likely mistakes. */
  readonly force?: boolean;
}

/** Sets or deletes a property. Below the target, a node of the wrong kind for it is passed over. */
export async function setProp(client: Client, file: string, change: PropChange): Promise<void> {
  const { name, value, depth = 'empty', force } = change;
  checkPropName(change);
  const { wc, node: root } = await client.workingCopies.versioned(file);
  if (!root.present) {
    throw new SvnError(
      ClientErrorCode.InvalidSchedule,
      `Can't set properties on '${file}': invalid status for updating properties.`,
    );
  }
  const results = [...root.walk(depth)].flatMap((node) => {
    const kind = node.present?.kind;
    if (!kind || (value && depth !== 'empty' && !suitsKind(name, kind))) return [];
    if (value && name === SvnProp.EolStyle && kind === 'file' && !force) checkLineEnds(wc, node);
    return [{ node, canonical: value && canonicalProp(name, value, { kind, name: wc.fileOf(node.path) }) }];
  });
  for (const { node, canonical } of results) {
    const props = new Map(node.props);
    const action = canonical ? 'prop-set' : props.delete(name) ? 'prop-deleted' : 'prop-absent';
    wc.setProps(node, canonical ? props.set(name, canonical) : props);
    if (name === SvnProp.Executable || name === SvnProp.NeedsLock)
      wc.queue({ op: 'set-mode', path: node.path });
    client.notify({ action, file: wc.fileOf(node.path), name });
  }
}

function checkPropName({ name, value, force }: PropChange): void {
  const refusal = (cause: string, hint?: string): SvnError =>
    new SvnError(ClientErrorCode.BadPropertyName, cause, { hint });
  if (REVISION_PROPS.test(name)) throw refusal(`Revision property '${name}' not allowed in this context`);
  if (/^svn:(entry|wc):/.test(name)) throw refusal(`'${name}' is a wcprop, thus not accessible to clients`);
  if (!value) return;
  if (!/^[a-z:_][\w:.-]*$/i.test(name)) throw refusal(`'${name}' is not a valid Subversion property name`);
  if (name.startsWith('svn:') && !force && !Object.values<string>(SvnProp).includes(name)) {
    throw refusal(
      `'${name}' is not a valid svn: property name`,
      "To set it all the same, re-run with '--force'.",
    );
  }
}

function checkLineEnds(wc: WorkingCopy, node: Node): void {
  const [file, stats] = [wc.fileOf(node.path), wc.inspect(node)];
  if (isBinary(node.props)) {
    throw new SvnError(
      ClientErrorCode.IllegalTarget,
      `Can't set '${SvnProp.EolStyle}': file '${file}' has binary mime type property`,
    );
  }
  const strict = Translator.toRepository(new Map([[SvnProp.EolStyle, Buffer.from('native')]]), file);
  for (const chunk of stats ? translated(readChunks(file, stats), strict) : []) {
    if (chunk.includes(0))
      throw new SvnError(
        ClientErrorCode.IllegalTarget,
        `Can't set '${SvnProp.EolStyle}': file '${file}' has NUL bytes`,
      );
  }
}
