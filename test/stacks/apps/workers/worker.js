import donations from './donations.js';
import { everywhere, onServers } from './probe/everywhere.js';

export default {
  async fetch(request) {
    if (request.method === 'POST') return donations.fetch(request);
    return Response.json({ ...(await everywhere()), ...onServers() });
  },
};
