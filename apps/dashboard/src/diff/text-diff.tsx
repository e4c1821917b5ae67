import { useMemo, type ReactNode } from 'react';
import { CodeCell } from '../code/code-cell';
import { LineWindow } from '../code/line-window';
import { diffRows, type DiffLine, type DiffRow, type Hunk } from './diff-rows';

interface Props {
  readonly path: string;
  readonly hunks: readonly Hunk[];
  readonly split: boolean;
}

export function TextDiff({ path, hunks, split }: Props): ReactNode {
  const rows = useMemo(() => diffRows(hunks, path, split), [hunks, path, split]);
  return (
    <LineWindow total={rows.length} step={400}>
      {(shown) => (
        <table className="code" aria-label={`Changes to ${path}`}>
          <colgroup>
            <col className="code-number" />
            {split && <col />}
            <col className="code-number" />
            <col />
          </colgroup>
          <tbody>
            {rows.slice(0, shown).map((row, index) => (
              <tr key={index}>{cellsOf(row, split)}</tr>
            ))}
          </tbody>
        </table>
      )}
    </LineWindow>
  );
}

function cellsOf({ heading, before, after }: DiffRow, split: boolean): ReactNode {
  if (heading)
    return (
      <td colSpan={split ? 4 : 3} className="code-break">
        {heading}
      </td>
    );
  return (
    <>
      <td className="code-number">{before?.number}</td>
      {split && textCellOf(before)}
      <td className="code-number">{after?.number}</td>
      {textCellOf(split ? after : (after ?? before))}
    </>
  );
}

function textCellOf(line: DiffLine | undefined): ReactNode {
  return <CodeCell tokens={line?.tokens} change={line?.change} note={line?.note} />;
}
