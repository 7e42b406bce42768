import { Body, Controller, Post, StandardSchemaValidationPipe, UsePipes } from '@nestjs/common';
import { type Infer, strictSchema } from 'paramguard';

const contact = strictSchema({ email: 'email' }, { issueText: 'reason' });

@Controller('own-pipe')
@UsePipes(StandardSchemaValidationPipe)
export class OwnPipeController {
  @Post()
  echo(@Body({ schema: contact }) body: Infer<typeof contact>) {
    return body;
  }
}
