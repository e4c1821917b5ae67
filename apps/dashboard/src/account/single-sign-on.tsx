import { Button, Divider } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useLocation } from 'react-router';
import { api, dataOf } from '../api/client';
import { BASE_PATH, withQuery } from '../api/urls';
import { Failure } from '../ui/failure';

const SETBACKS = new Map([
  ['expired', 'The sign-in took too long, or began in another window. Try again.'],
  ['denied', 'The provider did not let you in, or you cancelled.'],
  ['failed', "The sign-in could not be completed with the provider. The server's log has the cause."],
  [
    'refused',
    'You cannot sign in here with that identity. An administrator finds the reason in the audit trail.',
  ],
]);

/** Nothing, on a server without a provider. */
export function SingleSignOn(): ReactNode {
  const { pathname, search } = useLocation();
  const { data } = useQuery({ queryKey: ['sso'], queryFn: () => dataOf(api.GET('/sso')) });
  if (!data?.provider) return null;
  const setback = SETBACKS.get(new URLSearchParams(search).get('sso') ?? '');
  const start = withQuery(`${BASE_PATH}/sso/start`, { next: setback ? undefined : pathname + search });
  return (
    <>
      <Divider label="or" />
      <Failure error={setback ? new Error(setback) : null} />
      <Button component="a" href={start} variant="default">
        Continue with {data.provider}
      </Button>
    </>
  );
}
