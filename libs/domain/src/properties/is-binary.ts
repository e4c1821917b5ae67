import { PropName, type Props } from './props';

const TEXT_TYPES = /^(text\/|image\/x-x(bit|pix)map($|[; ]))/;

/** Whether `svn:mime-type` rules out merging and comparing by lines. */
export function isBinary(props: Props): boolean {
  const type = props.get(PropName.MimeType)?.toString();
  return type !== undefined && !TEXT_TYPES.test(type);
}
