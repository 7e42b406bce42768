import { Body, Controller, Get, Inject, Post, Query } from '@nestjs/common';
import type { Infer } from 'paramguard';
import { z } from 'zod';
import { Accounts, search, signup } from './accounts.js';

const place = z.object({ city: z.string() }).meta({ id: 'ZodAddress' });
const ofZod = z.object({ home: place, others: z.array(place).optional() });

/** Schemas on the decorators, which Nest 12 hands to global pipes and to Swagger. */
@Controller('declared')
export class DeclaredController {
  constructor(@Inject(Accounts) private readonly accounts: Accounts) {}

  @Post()
  open(@Body({ schema: signup }) account: Infer<typeof signup>) {
    return this.accounts.open(account);
  }

  @Get()
  list(@Query({ schema: search }) { page }: Infer<typeof search>) {
    return { next: page + 1 };
  }

  @Post('zod')
  echo(@Body({ schema: ofZod }) body: z.infer<typeof ofZod>) {
    return body;
  }
}
