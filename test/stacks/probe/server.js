import { everywhere, onServers } from './everywhere.js';

everywhere().then((answers) => console.log(JSON.stringify({ ...answers, ...onServers() })));
