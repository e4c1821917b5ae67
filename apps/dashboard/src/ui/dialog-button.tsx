import { Button, type ButtonProps } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { FormDialog, type FormDialogProps } from './form-dialog';

type Props<Result> = Omit<FormDialogProps<Result>, 'onClose'> & {
  readonly label: string;
  readonly button?: ButtonProps;
};

/** For a button in a table's row or a panel's head. */
export const SMALL: ButtonProps = { variant: 'default', size: 'xs' };

export function DialogButton<Result>({ label, button, ...dialog }: Props<Result>): ReactNode {
  const [opened, setOpened] = useState(false);
  return (
    <>
      <Button {...button} aria-haspopup="dialog" onClick={() => setOpened(true)}>
        {label}
      </Button>
      {opened && <FormDialog {...dialog} onClose={() => setOpened(false)} />}
    </>
  );
}
