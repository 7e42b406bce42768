// Metro as React Native configures it, without the app's start-up code, which needs a device.
const { getDefaultConfig, mergeConfig } = require('@react-native/metro-config');
const { runBuild } = require('metro');

const config = mergeConfig(getDefaultConfig(__dirname), {
  cacheStores: [],
  watchFolders: [__dirname],
  maxWorkers: 1,
  resolver: { useWatchman: false },
  serializer: { getModulesRunBeforeMainModule: () => [], getPolyfills: () => [] },
});

runBuild(config, { entry: 'app.js', out: 'app.bundle.js', platform: 'ios', minify: false });
