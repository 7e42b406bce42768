const conditions = process.env.SSR_CONDITIONS?.split(',');

export default {
  optimizeDeps: { include: ['commonjs-dependency'] },
  ssr: { noExternal: true, resolve: { conditions } },
};
