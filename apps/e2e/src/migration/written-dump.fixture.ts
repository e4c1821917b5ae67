// Dumps that today's tools do not write.
type Props = Record<string, string>;

export const DATE = { 'svn:date': '2003-01-02T03:04:05.000006Z' };

export function dumpOf(version: number, ...records: string[]) {
  const uuid = version > 1 ? 'UUID: 0b5d8f0e-51c4-4c55-8f0c-3d1e6a7b9c21\n\n' : '';
  return Buffer.from(`SVN-fs-dump-format-version: ${version}\n\n${uuid}${records.join('')}`);
}

export function revision(number: number, props: Props = DATE) {
  return record([`Revision-number: ${number}`], props);
}

/** `what` is the action, the kind and the path. */
export function node(
  what: string,
  { props, text, headers = [] }: { props?: Props; text?: string; headers?: string[] } = {},
) {
  const [action, kind, path] = what.split(' ');
  return record(
    [`Node-path: ${path}`, `Node-kind: ${kind}`, `Node-action: ${action}`, ...headers],
    props,
    text,
  );
}

function record(headers: string[], props?: Props, text?: string) {
  const pairs = Object.entries(props ?? {}).map(([k, v]) => `K ${k.length}\n${k}\nV ${v.length}\n${v}\n`);
  const block = props ? `${pairs.join('')}PROPS-END\n` : '';
  const body = block + (text ?? '');
  const lengths = [
    ...(props ? [`Prop-content-length: ${block.length}`] : []),
    ...(text === undefined ? [] : [`Text-content-length: ${text.length}`]),
    ...(body ? [`Content-length: ${body.length}`] : []),
  ];
  return `${[...headers, ...lengths].join('\n')}\n\n${body}\n`;
}
