import { Box } from '@mantine/core';
import { useMemo, type ReactNode } from 'react';
import { Link, useLocation } from 'react-router';
import { CodeCell } from '../code/code-cell';
import { highlightLines } from '../code/highlight-lines';
import { LineWindow } from '../code/line-window';

/** A file's text. Each line has a URL, such as `#L12`. */
export function SourceLines({ path, text }: { path: string; text: string }): ReactNode {
  const lines = useMemo(
    () => highlightLines(text.replace(/\r?\n$/, '').split(/\r\n|\r|\n/), path),
    [text, path],
  );
  const { search, hash } = useLocation();
  const marked = Number(/^#L(\d+)$/.exec(hash)?.[1] ?? 0);
  return (
    <LineWindow total={lines.length} through={marked}>
      {(shown) => (
        <Box py="xs">
          <table className="code" aria-label={`Text of ${path}`}>
            <tbody>
              {lines.slice(0, shown).map((tokens, index) => (
                <tr
                  key={index}
                  data-marked={index + 1 === marked}
                  ref={index + 1 === marked ? reveal : undefined}
                >
                  <td className="code-number">
                    <Link to={{ search, hash: `L${index + 1}` }} replace preventScrollReset tabIndex={-1}>
                      {index + 1}
                    </Link>
                  </td>
                  <CodeCell tokens={tokens} />
                </tr>
              ))}
            </tbody>
          </table>
        </Box>
      )}
    </LineWindow>
  );
}

function reveal(row: HTMLElement | null): void {
  const top = row?.getBoundingClientRect().top ?? 0;
  if (top < 0 || top > innerHeight - 20) row?.scrollIntoView({ block: 'center' });
}
