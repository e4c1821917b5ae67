import { z } from 'zod';

/** Items with commas or spaces between them. */
export const listVariable = z
  .string()
  .transform((text) => text.split(/[\s,]+/).filter((item) => item !== ''));
