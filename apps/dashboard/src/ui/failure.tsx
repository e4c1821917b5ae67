import { Alert, Button, Text } from '@mantine/core';
import { CircleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { ApiError } from '../api/api-error';

/** Offers another try only where one could go differently. */
export function Failure({ error, retry }: { error: Error | null; retry?: () => void }): ReactNode {
  if (!error) return null;
  const refused = error instanceof ApiError && error.status >= 400 && error.status < 500;
  return (
    <Alert color="red" icon={<CircleAlert />}>
      <Text fw={600} className="written">
        {error.message}
      </Text>
      {error instanceof ApiError && error.hint && <Text className="written">{error.hint}</Text>}
      {retry && !refused && (
        <Button variant="default" size="xs" mt="xs" onClick={retry}>
          Try again
        </Button>
      )}
    </Alert>
  );
}
