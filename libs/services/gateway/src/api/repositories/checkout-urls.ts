import type { Request } from 'express';
import type { SshEndpoint } from '../../ssh/start-ssh';
import { isOverTls } from '../browser/session-cookie';

/** Where the server can be reached. */
export interface Endpoints {
  readonly svnPort: number;
  readonly ssh?: SshEndpoint;
  /** Its HTTP address, if that is a proxy's. */
  readonly publicUrl?: string;
}

const DEFAULT_SVN_PORT = 3690;

/** The address of the dashboard, without a slash at its end. */
export function baseUrlOf(request: Request, { publicUrl }: Pick<Endpoints, 'publicUrl'>): string {
  return publicUrl?.replace(/\/+$/, '') ?? `${isOverTls(request) ? 'https' : 'http'}://${request.host}`;
}

/** A repository's URLs: under the public URL, or else on the host by which the caller reached the server. */
export function checkoutUrls(
  request: Request,
  { svnPort, publicUrl }: Endpoints,
  name: string,
): { svn: string; http: string } {
  const path = name.split('/').map(encodeURIComponent).join('/');
  const base = baseUrlOf(request, { publicUrl });
  const host = publicUrl === undefined ? request.hostname : new URL(publicUrl).hostname;
  const port = svnPort === DEFAULT_SVN_PORT ? '' : `:${svnPort}`;
  return { svn: `svn://${host}${port}/${path}`, http: `${base}/svn/${path}` };
}
