import type { NestExpressApplication } from '@nestjs/platform-express';
import { json, type NextFunction, type Request, type Response } from 'express';
import { API_ROOT } from './api-root';

const MAX_JSON_BYTES = 1024 * 1024;

/**
 * Call this before `listen`, on an application made with `bodyParser: false`.
 * Only JSON bodies are read here: any other is left for its controller to stream.
 */
export function configureApi(app: NestExpressApplication): void {
  app.disable('x-powered-by');
  app.use(API_ROOT, (_request: Request, response: Response, next: NextFunction) => {
    response.set({ 'Cache-Control': 'no-store', 'X-Content-Type-Options': 'nosniff' });
    next();
  });
  app.use(API_ROOT, json({ limit: MAX_JSON_BYTES }));

  // The OpenAPI library is slow to load, so the first request for the document pays for it, not every start.
  let document: Promise<object> | undefined;
  const express = app.getHttpAdapter().getInstance();
  express.get(`${API_ROOT}/openapi.json`, async (_request: Request, response: Response) => {
    document ??= import('./openapi/build-document').then(({ buildDocument }) => buildDocument(app));
    response.json(await document);
  });
}
