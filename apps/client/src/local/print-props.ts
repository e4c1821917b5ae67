import { comparePaths } from '@trunkline/domain';
import type { Invocation } from '../frame/invocation';
import { xmlElement, xmlOpen, xmlProperty } from '../terminal/xml';
import type { ShownProps } from './read-props';

/** A node's properties as `proplist` shows them: as text or XML, or gathered into `json`. */
export function printProps(
  { options, output }: Invocation,
  shown: ShownProps,
  withValues: boolean,
  json: object[],
): void {
  const { name, inheritedBy } = shown;
  const props = [...shown.props].sort(([a], [b]) => comparePaths(a, b));
  if (props.length === 0) return;
  if (options.json) {
    json.push({
      path: name,
      inheritedBy,
      props: Object.fromEntries(props.map(([prop, value]) => [prop, value.toString()])),
    });
  } else if (options.xml) {
    const elements = props.map(([prop, value]) =>
      withValues ? xmlProperty(prop, value) : xmlOpen('property', { name: prop }).replace(/>$/, '/>'),
    );
    const named = inheritedBy
      ? elements.map((element) => element?.replace(/(?<=^<|<\/)property/g, 'inherited_property'))
      : elements;
    output.line(xmlElement('target', { path: name }, named));
  } else {
    if (!options.quiet)
      output.line(
        inheritedBy
          ? `Inherited properties on '${inheritedBy}',\nfrom '${name}':`
          : `Properties on '${name}':`,
      );
    for (const [prop, value] of props) {
      output.line(`  ${prop}`);
      if (withValues) output.line(`    ${value.toString().replace(/\r\n?|\n/g, '$&    ')}`);
    }
  }
}
