import { SetMetadata } from '@nestjs/common';

/** Who may call a route. In a route's path, `:name` is a repository and `:user` is a user. */
export const PERMISSIONS = {
  anyone: 'anyone, without signing in',
  user: 'anyone who has signed in',
  reader: 'those who can read something in the repository',
  writer: 'those who can write something in the repository',
  self: 'administrators, and the user in question',
  admin: 'administrators',
} as const;

export type Permission = keyof typeof PERMISSIONS;

const KEY = 'trunkline:permission';

/** Every route needs this: one without it is refused to everyone. */
export function Permit(permission: Permission): MethodDecorator {
  return SetMetadata(KEY, permission);
}

export function permissionOf(handler: object): Permission | undefined {
  return Reflect.getMetadata(KEY, handler) as Permission | undefined;
}
