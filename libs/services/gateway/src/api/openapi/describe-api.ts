import 'reflect-metadata';
import { Module } from '@nestjs/common';
import { SELF_DECLARED_DEPS_METADATA } from '@nestjs/common/constants.js';
import { NestFactory } from '@nestjs/core';
import type { OpenAPIObject } from '@nestjs/swagger';
import { CONTROLLERS } from '../controllers';
import { buildDocument } from './build-document';

@Module({})
class OutlineModule {}

/** The OpenAPI document without a server. In preview mode Nest constructs no controller, so none needs a database. */
export async function describeApi(): Promise<OpenAPIObject> {
  const providers = CONTROLLERS.flatMap(tokensOf).map((provide) => ({ provide, useValue: {} }));
  const app = await NestFactory.create(
    { module: OutlineModule, controllers: CONTROLLERS, providers },
    { preview: true, logger: false, abortOnError: false },
  );
  return buildDocument(app);
}

function tokensOf(controller: object): symbol[] {
  const injected = Reflect.getMetadata(SELF_DECLARED_DEPS_METADATA, controller) as
    { param: symbol }[] | undefined;
  return injected?.map(({ param }) => param) ?? [];
}
