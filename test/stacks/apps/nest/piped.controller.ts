import { Body, Controller, Get, Inject, Post, Query } from '@nestjs/common';
import type { Infer } from 'paramguard';
import { Accounts, search, signup } from './accounts.js';
import { checked } from './checked.js';

/** A pipe for each parameter, as every release takes it. */
@Controller('piped')
export class PipedController {
  constructor(@Inject(Accounts) private readonly accounts: Accounts) {}

  @Post()
  open(@Body(checked(signup)) account: Infer<typeof signup>) {
    return this.accounts.open(account);
  }

  @Get()
  list(@Query(checked(search)) { page }: Infer<typeof search>) {
    return { next: page + 1 };
  }
}
