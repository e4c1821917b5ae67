import type { SyntheticEvent } from 'react';

/** The text of a form's field by its name. It is empty for a box that is not ticked. */
export type Fields = (name: string) => string;

/** Takes over a form's submission. */
export function fieldsOf(event: SyntheticEvent<HTMLFormElement>): Fields {
  event.preventDefault();
  // React passes the events of a dialog on to a form around the button that opened it.
  event.stopPropagation();
  const data = new FormData(event.currentTarget);
  return (name) => {
    const value = data.get(name);
    return typeof value === 'string' ? value : '';
  };
}
