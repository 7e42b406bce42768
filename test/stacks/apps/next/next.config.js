// One worker, since other stacks build at the same time.
export default { experimental: { cpus: 1 } };
