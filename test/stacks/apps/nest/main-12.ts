import { DocumentBuilder, SwaggerModule } from '@nestjs/swagger';
import { createApp } from './app.js';
import { DeclaredController } from './declared.controller.js';
import { OwnPipeController } from './own-pipe.controller.js';
import { PipedController } from './piped.controller.js';
import { RulesPipe } from './rules-pipe.js';

const app = await createApp(PipedController, DeclaredController, OwnPipeController);

// A global pipe would answer before the controller that tries Nest's own.
if (process.argv[3] !== 'own-pipe') {
  app.useGlobalPipes(new RulesPipe());
}

const document = SwaggerModule.createDocument(app, new DocumentBuilder().build());
SwaggerModule.setup('docs', app, document, { ui: false });

await app.listen(0, '127.0.0.1');
console.log(await app.getUrl());
