import { NO_PROPS, type Path, type Props, type Revision } from '@trunkline/domain';
import type { Conflict } from '../conflict';
import type { Stamp } from '../disk';
import type { Layer } from '../layer';
import type { Node, NodeState } from '../node';

/** Values have one character for each byte. */
export type PropRows = readonly (readonly [name: string, value: string])[];

/** All of a layer but its text. Most files share theirs with many others. */
interface Shape extends Omit<Layer, 'origin' | 'props' | 'text' | 'inherited'> {
  readonly revision?: Revision;
  /** The origin's path is this, followed by the node's own unless `whole`. */
  readonly from?: string;
  readonly whole?: boolean;
  readonly props?: PropRows;
  readonly inherited?: readonly (readonly [Path, PropRows])[];
}

type LayerRow = readonly [shape: number, at?: number, size?: number, md5?: string];

type NodeRow = readonly [
  path: Path,
  layers: readonly LayerRow[],
  stamp?: Stamp | null,
  editedProps?: PropRows | null,
  conflict?: Conflict,
];

/** Nodes as JSON, in a form that is quick to read: every command starts by reading all of them. */
export interface NodeRows {
  readonly shapes: readonly Shape[];
  readonly rows: readonly NodeRow[];
}

export function encodeNodes(nodes: Iterable<Node>): NodeRows {
  const [shapes, numbers] = [[] as Shape[], new Map<string, number>()];
  const rowOf = (layer: Layer, path: Path): LayerRow => {
    const shape = shapeOf(layer, path);
    const key = JSON.stringify(shape);
    const number = numbers.get(key) ?? shapes.push(shape) - 1;
    numbers.set(key, number);
    return layer.text ? [number, layer.text.at, layer.text.size, layer.text.md5] : [number];
  };
  const rows = Array.from(nodes, ({ path, layers, stamp, editedProps, conflict }): NodeRow => {
    const common = [path, layers.map((layer) => rowOf(layer, path)), stamp ?? null] as const;
    return editedProps || conflict
      ? [...common, editedProps ? encodeProps(editedProps) : null, conflict]
      : common;
  });
  return { shapes, rows };
}

export function decodeNodes(
  { shapes, rows }: NodeRows,
  receive: (path: Path, state: NodeState) => void,
): void {
  const makers = shapes.map(layerMaker);
  for (const row of rows) {
    const path = row[0];
    receive(path, {
      layers: row[1].map((layer) => makers[layer[0]]!(path, layer)),
      stamp: row[2] ?? undefined,
      editedProps: row[3] ? decodeProps(row[3]) : undefined,
      conflict: row[4] ?? undefined,
    });
  }
}

export function encodeProps(props: Props): PropRows {
  return Array.from(props, ([name, value]) => [name, value.toString('latin1')]);
}

export function decodeProps(rows: PropRows | undefined): Props {
  return rows ? new Map(rows.map(([name, value]) => [name, Buffer.from(value, 'latin1')])) : NO_PROPS;
}

function shapeOf(layer: Layer, path: Path): Shape {
  const { level, presence, kind, origin, props, changed, depth, movedAway, movedHere, inherited } = layer;
  const whole = origin && !origin.path.endsWith(path) ? true : undefined;
  return {
    level,
    presence,
    kind,
    revision: origin?.revision,
    from: whole ? origin?.path : origin?.path.slice(0, -path.length),
    whole,
    props: props.size > 0 ? encodeProps(props) : undefined,
    changed,
    depth,
    movedAway,
    movedHere,
    inherited: inherited?.map((folder) => [folder.path, encodeProps(folder.props)]),
  };
}

function layerMaker(shape: Shape): (path: Path, row: LayerRow) => Layer {
  const { level, presence, kind, revision = 0, from, whole, changed, depth, movedAway, movedHere } = shape;
  const props = decodeProps(shape.props);
  const inherited = shape.inherited?.map(([path, rows]) => ({ path, props: decodeProps(rows) }));
  return (path, row) => ({
    level,
    presence,
    kind,
    origin: from === undefined ? undefined : { path: whole ? from : from + path, revision },
    props,
    text: row.length > 1 ? { at: row[1]!, size: row[2]!, md5: row[3]! } : undefined,
    changed,
    depth,
    movedAway,
    movedHere,
    inherited,
  });
}
