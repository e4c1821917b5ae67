import { notifications } from '@mantine/notifications';
import { useMutation, useQueryClient, type UseMutationResult } from '@tanstack/react-query';

interface ActionOptions<Result> {
  /** Announced on success. */
  readonly done?: string | ((result: Result) => string);
  /** Set by a form, which shows a failure beside its fields. */
  readonly showsOwnError?: boolean;
  /** False where the act takes away what is on show. */
  readonly rereads?: boolean;
}

/** A change on the server. Whatever comes of it, all that is on show is read again. */
export function useAction<Result, Input = void>(
  act: (input: Input) => Promise<Result>,
  { done, showsOwnError, rereads = true }: ActionOptions<Result> = {},
): UseMutationResult<Result, Error, Input> {
  const cache = useQueryClient();
  return useMutation({
    mutationFn: act,
    onSuccess(result) {
      if (done)
        notifications.show({
          color: 'teal',
          role: 'status',
          message: typeof done === 'string' ? done : done(result),
        });
    },
    onError({ message }) {
      if (!showsOwnError) notifications.show({ color: 'red', title: 'That did not work', message });
    },
    onSettled: () => void cache.invalidateQueries({ refetchType: rereads ? 'active' : 'none' }),
  });
}
