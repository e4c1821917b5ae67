import { createParamDecorator, type ExecutionContext } from '@nestjs/common';
import type { Request } from 'express';
import type { Principal } from '../../accounts';
import type { RepositorySession } from '../../session/repository-session';

/** What the guard has learnt of a request that it let in. */
export interface Admission {
  readonly user: Principal;
  readonly session?: RepositorySession;
}

/** The parameters of a route that permissions go by. */
export type RouteNames = Partial<Record<'name' | 'team' | 'user', string>>;

export type AdmittedRequest = Request<RouteNames> & { admission?: Admission };

/** The {@link Principal} who signed in. */
export const Caller = createParamDecorator((_: unknown, context) => admissionOf(context)?.user);

/** The caller's {@link RepositorySession} with the repository that the route's `:name` names. */
export const InRepository = createParamDecorator((_: unknown, context) => admissionOf(context)?.session);

function admissionOf(context: ExecutionContext): Admission | undefined {
  return context.switchToHttp().getRequest<AdmittedRequest>().admission;
}
