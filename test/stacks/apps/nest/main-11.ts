import { createApp } from './app.js';
import { PipedController } from './piped.controller.js';

createApp(PipedController).then(async (app) => {
  await app.listen(0, '127.0.0.1');
  console.log(await app.getUrl());
});
