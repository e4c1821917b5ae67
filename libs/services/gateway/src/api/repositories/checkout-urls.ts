import type { Request } from 'express';
import { isOverTls } from '../browser/session-cookie';

/** A repository's URLs, on the host by which the caller reached the server. */
export function checkoutUrls(request: Request, svnPort: number, name: string): { svn: string; http: string } {
  const path = name.split('/').map(encodeURIComponent).join('/');
  const port = svnPort === 3690 ? '' : `:${svnPort}`;
  return {
    svn: `svn://${request.hostname}${port}/${path}`,
    http: `${isOverTls(request) ? 'https' : 'http'}://${request.host}/svn/${path}`,
  };
}
