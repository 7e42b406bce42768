// Prints how many milliseconds one import takes, leaving out Node's own start.
const start = performance.now();
await import(process.argv[2]);
const elapsed = performance.now() - start;
process.stdout.write(String(elapsed));
