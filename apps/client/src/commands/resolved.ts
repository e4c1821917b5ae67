import type { Command } from '../frame/command';
import { resolveTargets } from './resolve';

export const command: Command = {
  usage: ['PATH...'],
  options: ['targets', 'recursive', 'depth', 'quiet', 'json'],
  run: (invocation) => resolveTargets(invocation, 'working', 'empty'),
};
