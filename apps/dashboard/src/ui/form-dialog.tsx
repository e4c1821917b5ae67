import { Button, Group, Modal, Stack } from '@mantine/core';
import { useEffect, useState, type ReactNode } from 'react';
import { useAction } from '../api/use-action';
import { Failure } from './failure';
import { fieldsOf, type Fields } from './fields';

export interface FormDialogProps<Result> {
  readonly title: string;
  /** The label of the button that goes ahead. */
  readonly verb: string;
  readonly danger?: boolean;
  readonly submit: (fields: Fields) => Promise<Result>;
  readonly done?: string | ((result: Result) => string);
  readonly rereads?: boolean;
  readonly onSuccess?: (result: Result) => void;
  readonly onClose: () => void;
  readonly children: ReactNode;
}

/** A question or a form, open for as long as it is rendered. A refusal leaves it open with what was typed. */
export function FormDialog<Result>(props: FormDialogProps<Result>): ReactNode {
  const { title, verb, danger, submit, done, rereads, onSuccess, onClose, children } = props;
  const action = useAction(submit, { done, rereads, showsOwnError: true });
  const [opener] = useState(document.activeElement as HTMLElement | null);
  useEffect(() => () => opener?.focus(), [opener]);

  return (
    <Modal.Root opened centered onClose={onClose} closeOnClickOutside={false}>
      <Modal.Overlay />
      <Modal.Content>
        {/* Not Modal.Header, which a screen reader would take for a second banner of the page. */}
        <Group justify="space-between" align="flex-start" wrap="nowrap" p="md" pb={0}>
          <Modal.Title fw={620} lh={1.6} className="written">
            {title}
          </Modal.Title>
          <Modal.CloseButton />
        </Group>
        <Modal.Body>
          <form
            onSubmit={(event) => {
              // A failure is shown from `action.error`.
              action.mutateAsync(fieldsOf(event)).then(
                (result) => {
                  onClose();
                  onSuccess?.(result);
                },
                () => undefined,
              );
            }}
          >
            <Stack>
              {children}
              <Failure error={action.error} />
              <Group justify="flex-end" gap="xs">
                <Button variant="default" onClick={onClose}>
                  Cancel
                </Button>
                <Button type="submit" color={danger ? 'red' : undefined} loading={action.isPending}>
                  {verb}
                </Button>
              </Group>
            </Stack>
          </form>
        </Modal.Body>
      </Modal.Content>
    </Modal.Root>
  );
}
