// The grammar of svn://. Every item ends with white space:
//
//   item   = word | number | string | list
//   word   = letter { letter | digit | "-" }
//   number = digit { digit }
//   string = number ":" that many bytes
//   list   = "(" space { item } ")"

/** A word is a `string`, and the protocol's string is a `Buffer`. */
export type Item = string | number | Buffer | readonly Item[];

/** What can be written: also booleans, which are the words `true` and `false`. */
export type OutItem = string | number | boolean | Buffer | Phrase | Encoded | readonly OutItem[];

/** A string to be written in UTF-8. Where there are very many, this spares {@link text}'s buffer. */
export class Phrase {
  constructor(readonly value: string) {}
}

/** An item as it goes over the wire, for one that is sent again and again. Each character stands for a byte. */
export class Encoded {
  constructor(readonly latin1: string) {}
}

export function text(value: string): Buffer {
  return Buffer.from(value);
}

/** The protocol writes a value that may be absent as a list of one item or none. */
export function optional(value: OutItem | null | undefined): OutItem[] {
  return value === undefined || value === null ? [] : [value];
}

export function optionalText(value: string | undefined): OutItem[] {
  return value === undefined ? [] : [text(value)];
}
