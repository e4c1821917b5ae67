import type { ReactNode } from 'react';
import './code.css';
import type { Token } from './highlight-lines';

interface Props {
  readonly tokens: readonly Token[] | undefined;
  readonly change?: 'added' | 'removed';
  readonly note?: string;
}

export function CodeCell({ tokens, change, note }: Props): ReactNode {
  return (
    <td className="code-text" data-change={tokens ? change : 'gap'}>
      {tokens?.map(({ text, className }, index) =>
        className ? (
          <span key={index} className={className}>
            {text}
          </span>
        ) : (
          text
        ),
      )}
      {note && <span className="code-note">{note}</span>}
    </td>
  );
}
