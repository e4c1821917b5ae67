#!/usr/bin/env node
import { createProgram } from './create-program';
import { reportError } from './terminal/report-error';

// A reader such as `head` may stop early. That is no failure of ours.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  process.exit(error.code === 'EPIPE' ? undefined : reportError(error));
});

try {
  await createProgram().parseAsync();
} catch (error) {
  process.exitCode = reportError(error);
}
