// Runs the bundle on the workerd that wrangler installed. `wrangler dev` would ask Cloudflare for data.
import { spawn } from 'node:child_process';

const stdio = ['ignore', 'inherit', 'inherit', 'pipe'];
const workerd = spawn('workerd', ['serve', 'workerd.capnp', '--control-fd=3'], { stdio });
workerd.stdio[3].once('data', (event) =>
  console.log(`http://127.0.0.1:${JSON.parse(event).port}/`),
);
