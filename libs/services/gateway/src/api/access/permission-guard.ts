import type { CanActivate, ExecutionContext } from '@nestjs/common';
import { ErrorCode, SvnError } from '@trunkline/domain';
import type { Accounts, Principal } from '../../accounts';
import { noSuchRepository } from '../../catalog';
import type { Admission, AdmittedRequest } from './admission';
import { basicCredentials } from './basic-credentials';
import { permissionOf, PERMISSIONS, type Permission } from './permit';
import type { Sessions } from './sessions';

/** Signs the caller in, and holds them to the permission that the route declares. */
export class PermissionGuard implements CanActivate {
  constructor(
    private readonly accounts: Accounts,
    private readonly sessions: Sessions,
  ) {}

  async canActivate(context: ExecutionContext): Promise<boolean> {
    const permission = permissionOf(context.getHandler());
    if (!permission) throw new SvnError(ErrorCode.NotAuthorized, 'This route declares no permission');
    if (permission === 'anyone') return true;

    const request = context.switchToHttp().getRequest<AdmittedRequest>();
    const { name, user: subject } = request.params;
    const user = await this.signIn(request.headers.authorization);
    const session = name === undefined ? undefined : await this.sessions.find(name, user);
    if (!allows(permission, { user, session }, subject)) {
      throw new SvnError(ErrorCode.NotAuthorized, `This is only for ${PERMISSIONS[permission]}`);
    }
    if (name !== undefined && !session) throw noSuchRepository(name);
    request.admission = { user, session };
    return true;
  }

  private async signIn(authorization: string | undefined): Promise<Principal> {
    const credentials = basicCredentials(authorization);
    if (!credentials) throw new SvnError(ErrorCode.AuthenticationFailed, 'Sign in with HTTP Basic');
    const user = await this.accounts.signIn(credentials.name, credentials.password);
    if (!user) throw new SvnError(ErrorCode.AuthenticationFailed, 'Wrong user name or password');
    return user;
  }
}

/** A repository that is hidden from the caller gets the same answer as one that does not exist. */
function allows(permission: Permission, { user, session }: Admission, subject: string | undefined): boolean {
  switch (permission) {
    case 'anyone':
    case 'user':
    case 'reader':
      return true;
    case 'writer':
      return user.admin || (session?.access.canWriteSomething() ?? false);
    case 'self':
      return user.admin || user.name === subject;
    case 'admin':
      return user.admin;
  }
}
