import { z } from 'zod';
import { bodySchema, lineSchema } from '../field-schemas';
import { pageQuery } from '../paging/page';

export const userSchema = z
  .object({ name: z.string(), admin: z.boolean(), disabled: z.boolean() })
  .meta({ id: 'User' });
export type UserView = z.infer<typeof userSchema>;

export const usersQuery = pageQuery(lineSchema());
export type UsersQuery = z.infer<typeof usersQuery>;

export const newUserSchema = bodySchema({
  name: z.string(),
  password: z.string(),
  admin: z.boolean().optional(),
});

export const userChangeSchema = bodySchema({ admin: z.boolean(), disabled: z.boolean() }).partial();

export const newPasswordSchema = bodySchema({ password: z.string() });
