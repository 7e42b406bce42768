import { type MiddlewareConsumer, Module, type Type } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { ExpressAdapter } from '@nestjs/platform-express';
import { FastifyAdapter } from '@nestjs/platform-fastify';
import { addLocale, validate } from 'paramguard';
import de from 'paramguard/locales/de';
import { Accounts } from './accounts.js';
import { ProblemFilter } from './problem-filter.js';

addLocale(de);

// On Fastify, an error in middleware comes with Node's own response in place of a reply.
function checkTenant(request: { headers: object }, _response: unknown, next: () => void) {
  validate(request.headers, { tenant: { maxLength: 5 } });
  next();
}

/** An application on the platform that the command line names. */
export async function createApp(...controllers: Type[]) {
  @Module({ controllers, providers: [Accounts] })
  class AppModule {
    configure(consumer: MiddlewareConsumer) {
      consumer.apply(checkTenant).forRoutes(...controllers);
    }
  }

  const platform = process.argv[2] === 'fastify' ? new FastifyAdapter() : new ExpressAdapter();
  const app = await NestFactory.create(AppModule, platform, { logger: ['error', 'warn'] });
  app.enableCors();
  app.useGlobalFilters(new ProblemFilter(app.getHttpAdapter()));
  return app;
}
