import { Catch, type ArgumentsHost, type ExceptionFilter } from '@nestjs/common';
import type { Logger } from '@trunkline/platform';
import type { Response } from 'express';
import { problemOf } from './problem';

/** Answers every failed request with problem details. */
@Catch()
export class ProblemFilter implements ExceptionFilter {
  constructor(private readonly logger: Logger) {}

  catch(error: unknown, host: ArgumentsHost): void {
    const response = host.switchToHttp().getResponse<Response>();
    const problem = problemOf(error);
    if (problem.status === 500 || response.headersSent) {
      const { method, path } = response.req;
      this.logger.error({ err: error, method, path }, 'An API request failed');
    }
    if (response.headersSent) {
      // A broken connection is the only way left to say that the body is not whole.
      response.destroy();
      return;
    }
    if (problem.status === 401) response.set('WWW-Authenticate', 'Basic realm="Trunkline", charset="UTF-8"');
    response.status(problem.status).type('application/problem+json').json(problem);
  }
}
