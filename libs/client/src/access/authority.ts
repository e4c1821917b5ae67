import { ErrorCode, SvnError } from '@trunkline/domain';
import { partsOf } from './url';

export interface Authority {
  readonly user?: string;
  /** An IPv6 address has no brackets. */
  readonly host: string;
  readonly port?: number;
}

/**
 * Where a URL leads. Neither part can start with a dash, or hold a space or anything that a shell acts on, so either
 * is safe as an argument of `ssh`, and in what `ssh` passes to a proxy command.
 */
export function authorityOf(url: string): Authority {
  const authority = partsOf(url)
    .origin.replace(/^.*?:\/\//, '')
    .replace(/%40/g, '@');
  const [, user, name, address, port] =
    /^(?:(\w[\w.+@-]*)@)?(?:(\w[\w.-]*)|\[([\da-f:][\da-f:.]*)\])(?::(\d{1,5}))?$/i.exec(authority) ?? [];
  const host = name ?? address;
  if (host === undefined || Number(port) > 65_535) {
    throw new SvnError(ErrorCode.BadUrl, `Invalid host '${authority}'`);
  }
  return { user, host, port: port === undefined ? undefined : Number(port) };
}
