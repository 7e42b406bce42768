// unplugin gives each bundler the transform. Resolving, reporting and the kind of build differ.
import { Build, type Settings } from './build.js';
import type { Report } from './findings.js';
import type { Resolve } from './source/graph.js';
import { loadTools, paths } from './tools.js';

export type Bundler = 'vite' | 'rollup' | 'webpack' | 'esbuild';

const NAME = 'paramguard';

const SCRIPT = /^[^\0?]*\.[cm]?[jt]sx?(?:\?(?!(?:raw|url|worker|sharedworker)\b).*)?$/;

/** These are scripts only once their own plugin has run. */
const COMPONENT =
  /^[^\0?]*\.(?:vue|svelte|astro|mdx|html)(?:\?(?!.*\btype=(?:style|template)|raw\b|url\b).*)?$/;

interface RollupContext {
  resolve(specifier: string, importer: string): Promise<{ id: string; external: unknown } | null>;
  warn(message: string): void;
  error(message: string): void;
}

interface EsbuildBuild {
  initialOptions: { loader?: Record<string, string> };
  resolve(
    specifier: string,
    options: object,
  ): Promise<{ path: string; namespace: string; suffix: string; external: boolean }>;
  onStart(callback: () => void): void;
  onEnd(callback: () => object): void;
}

interface WebpackLoader {
  getResolve(options: object): (folder: string, specifier: string) => Promise<string | false>;
  cacheable(isCacheable: boolean): void;
}

interface Hook<Given> {
  tap(name: string, callback: (given: Given) => void): void;
}

interface WebpackCompiler {
  options: { mode?: string };
  webpack: { WebpackError: new (message: string) => Error };
  hooks: {
    thisCompilation: Hook<{
      errors: Error[];
      warnings: Error[];
      hooks: { finishModules: Hook<unknown> };
    }>;
  };
}

interface TransformContext extends RollupContext {
  addWatchFile(file: string): void;
  getNativeBuildContext?(): { build?: EsbuildBuild; loaderContext?: WebpackLoader };
}

function resolverOf(context: TransformContext): Resolve {
  const { build, loaderContext } = context.getNativeBuildContext?.() ?? {};
  const resolve: Resolve = async (specifier, importer) => {
    const resolveDir = paths().dirname(importer);
    if (loaderContext) {
      return (
        (await loaderContext.getResolve({ dependencyType: 'esm' })(resolveDir, specifier)) ||
        undefined
      );
    }
    if (build) {
      const found = await build.resolve(specifier, {
        importer,
        resolveDir,
        kind: 'import-statement',
      });
      return found.namespace === 'file' && !found.external ? found.path + found.suffix : undefined;
    }
    const found = await context.resolve(specifier, importer);
    return found && !found.external ? found.id : undefined;
  };
  // The bundler will say so itself if an import leads nowhere.
  return (specifier, importer) => resolve(specifier, importer).catch(() => undefined);
}

export function pluginFor(bundler: Bundler, settings: Settings): unknown {
  const tools = loadTools();

  function plugins(): object[] {
    let build = new Build(settings, tools);
    let isOn = true;
    const mayBeCached = new Map<string, boolean>();
    let loaders: Record<string, string> | undefined;
    const restart = () => {
      build = new Build(settings, tools);
    };
    const reports = (isError: boolean) => build.reports().filter((one) => one.isError === isError);

    async function handler(this: TransformContext, code: string, id: string) {
      if (!isOn) return undefined;
      const {
        output,
        files = [],
        isNeededAgain,
      } = await build.transform(code, id, resolverOf(this));
      for (const file of files) this.addWatchFile(file);
      if (isNeededAgain) this.getNativeBuildContext?.().loaderContext?.cacheable(false);
      mayBeCached.set(id, !isNeededAgain);
      // Older releases of esbuild take even an absolute path to be relative to the module.
      if (output && bundler === 'esbuild') output.map.sources = [paths().basename(id)];
      return output;
    }

    const rollup = {
      buildStart: restart,
      shouldTransformCachedModule: ({ id }: { id: string }) =>
        ((SCRIPT.test(id) || COMPONENT.test(id)) && !mayBeCached.get(id)) || undefined,
      buildEnd(this: RollupContext, failure: unknown) {
        if (failure) return;
        for (const { message } of reports(false)) this.warn(message);
        const errors = reports(true).map(({ message }) => message);
        if (errors.length > 0) this.error(errors.join('\n'));
      },
    };

    const inBrowserBuilds = {
      apply: (_: unknown, { command, isSsrBuild }: { command: string; isSsrBuild?: boolean }) =>
        command === 'build' && !isSsrBuild,
      applyToEnvironment: ({ config }: { config: { consumer: string } }) =>
        config.consumer === 'client',
    };

    const esbuild = {
      onLoadFilter: /\.[cm]?[jt]sx?$/,
      loader(_: string, id: string) {
        const extension = /\.\w+(?=\?|$)/.exec(id)?.[0] ?? '.js';
        return loaders?.[extension] ?? extension.replace(/^\.[cm]?/, '');
      },
      setup({ initialOptions, onStart, onEnd }: EsbuildBuild) {
        loaders = initialOptions.loader;
        const messageOf = ({ message }: Report) => ({ text: message });
        onStart(restart);
        onEnd(() => ({
          errors: reports(true).map(messageOf),
          warnings: reports(false).map(messageOf),
        }));
      },
    };

    function webpack(compiler: WebpackCompiler) {
      isOn = compiler.options.mode !== 'development';
      compiler.hooks.thisCompilation.tap(NAME, ({ errors, warnings, hooks }) => {
        restart();
        hooks.finishModules.tap(NAME, () => {
          for (const { isError, message } of build.reports()) {
            (isError ? errors : warnings).push(
              new compiler.webpack.WebpackError(`${NAME}: ${message}`),
            );
          }
        });
      });
    }

    const forScripts = {
      name: NAME,
      enforce: 'pre',
      transform: { filter: { id: SCRIPT }, handler },
      rollup,
      vite: { ...rollup, ...inBrowserBuilds },
      esbuild,
      webpack,
    };
    const forComponents = {
      name: `${NAME}:components`,
      enforce: 'post',
      transform: { filter: { id: COMPONENT }, handler },
      vite: inBrowserBuilds,
    };
    // Rollup and esbuild have no later stage.
    return bundler === 'vite' || bundler === 'webpack' ? [forScripts, forComponents] : [forScripts];
  }

  return tools.unplugin.createUnplugin(plugins)[bundler]?.();
}
