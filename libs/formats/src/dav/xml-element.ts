import { ErrorCode, SvnError, type Revision } from '@trunkline/domain';

/** An element of a request. Children and attributes are found by their local names. */
export class XmlElement {
  /** The text directly inside it. */
  text = '';
  readonly children: XmlElement[] = [];

  constructor(
    readonly namespace: string,
    readonly name: string,
    readonly attributes: ReadonlyMap<string, string>,
  ) {}

  all(name: string): XmlElement[] {
    return this.children.filter((child) => child.name === name);
  }

  find(name: string): XmlElement | undefined {
    return this.children.find((child) => child.name === name);
  }

  has(name: string): boolean {
    return this.find(name) !== undefined;
  }

  get(name: string): XmlElement {
    return this.find(name) ?? this.lacks(name);
  }

  /** A child's text, without the space around it. */
  word(name: string): string | undefined {
    return this.find(name)?.text.trim();
  }

  revision(name: string): Revision | undefined {
    return parseRevision(this.word(name));
  }

  requiredRevision(name: string): Revision {
    return this.revision(name) ?? this.lacks(name);
  }

  private lacks(name: string): never {
    throw badRequest(`'${this.name}' needs a '${name}' element`);
  }
}

/** Clients write "no revision" as -1. */
export function parseRevision(text: string | undefined): Revision | undefined {
  if (text === undefined || text === '-1') return undefined;
  if (!/^\d{1,15}$/.test(text)) throw badRequest(`'${text.slice(0, 40)}' is not a revision number`);
  return Number(text);
}

export function badRequest(fault: string): SvnError {
  return new SvnError(ErrorCode.DavMalformedData, `Malformed request: ${fault}`);
}
