import { Namespace } from './namespaces';
import { valueElement } from './write-xml';
import { badRequest, type XmlElement } from './xml-element';

const SVN_PREFIX = 'svn:';
/** What may follow a prefix in an element's name, for the parser that clients use. */
const ELEMENT_NAME = /^[\w:.\u00c0-\u00d6\u00d8-\u00f6\u00f8-\u0131\u0410-\u044f\u4e00-\u9fa5-]+$/;

export interface PropPatch {
  readonly name: string;
  readonly value: Buffer | null;
  /** What the value must be now, if the client says; `null` if it must be unset. */
  readonly expected?: Buffer | null;
}

/** The property that an element stands for, if it is one that users set. */
export function propNameOf({ namespace, name }: XmlElement): string | undefined {
  if (namespace === Namespace.SvnProps) return SVN_PREFIX + name;
  return namespace === Namespace.CustomProps ? name : undefined;
}

/** A property's name as an element's, with `PROP_PREFIXES`. No stock client can set one that has none. */
export function propTagOf(name: string): string | undefined {
  const [prefix, local] = name.startsWith(SVN_PREFIX) ? ['S', name.slice(SVN_PREFIX.length)] : ['C', name];
  return ELEMENT_NAME.test(local) ? `${prefix}:${local}` : undefined;
}

export function propElement(tag: string, value: Buffer): string {
  return valueElement(tag, value, {}, 'V:encoding');
}

/** The changes in a `PROPPATCH`, in order. */
export function readPropPatches(update: XmlElement): PropPatch[] {
  return update.children
    .filter(({ name }) => name === 'set' || name === 'remove')
    .flatMap((action) =>
      action.get('prop').children.map((prop) => {
        const name = propNameOf(prop);
        if (name === undefined) {
          throw badRequest(`properties belong in ${Namespace.SvnProps} or ${Namespace.CustomProps}`);
        }
        const old = prop.find('old-value');
        return { name, value: action.name === 'set' ? valueOf(prop) : null, expected: old && valueOf(old) };
      }),
    );
}

function valueOf({ attributes, text }: XmlElement): Buffer | null {
  if (attributes.has('absent')) return null;
  const encoding = attributes.get('encoding');
  if (encoding !== undefined && encoding !== 'base64') throw badRequest('a property has an unknown encoding');
  return Buffer.from(text, encoding);
}
