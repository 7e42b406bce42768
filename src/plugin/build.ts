// One run of a bundler: each module is rewritten as it comes, and the reports wait for the end.
import { changeOf, refusalFor } from './evaluate/changes.js';
import type { Evaluator } from './evaluate/evaluator.js';
import { type Finding, fallback, type Report, reportOf } from './findings.js';
import { COMPILED, LITE, MAIN } from './library.js';
import { analyse, hasDateWords, importsMain } from './rewrite/analyse.js';
import { edited } from './rewrite/edit.js';
import { asksForFullLibrary } from './rewrite/library-uses.js';
import { Graph, type Resolve } from './source/graph.js';
import { fileOf, type Module, moduleOf } from './source/module.js';
import type { Binding } from './source/scopes.js';
import { ownVersion, type Tools } from './tools.js';

export interface Settings {
  readonly forms: boolean;
  readonly strict: boolean;
}

interface Transformed {
  readonly output?: ReturnType<typeof edited>;
  /** The other files that it was made from. */
  readonly files?: readonly string[];
  /** Set if the next build must hand it over again: it reports, or shows the way to other modules. */
  readonly isNeededAgain?: boolean;
}

export class Build {
  readonly #graph: Graph;
  readonly #findings: Finding[] = [];
  readonly #constants = new Map<Binding, unknown>();
  readonly #withoutDateWords: Module[] = [];
  readonly #ruleNames = new Set<string>();
  #mayHaveOtherRules = false;

  constructor(
    private readonly settings: Settings,
    private readonly tools: Tools,
  ) {
    this.#graph = new Graph(tools.oxc);
  }

  async transform(code: string, id: string, resolve: Resolve): Promise<Transformed> {
    const graph = this.#graph;
    if (!graph.packages.mayUseLibrary(fileOf(id), () => code)) return {};
    const module = graph.add(id, code);
    const isNew = !graph.isExplored(module) || module.importers.size === 0;
    await graph.explore(module, resolve);

    if (!graph.usesLibrary(module)) return { isNeededAgain: isNew };

    let analysis: ReturnType<typeof analyse>;
    // Packages are read only as far as the rules turn out to need them.
    do analysis = analyse(module, graph, this.settings.forms);
    while (await this.#readMore(analysis.evaluator, resolve));
    const { edits, findings, evaluator } = analysis;
    for (const name of analysis.ruleNames) this.#ruleNames.add(name);
    this.#mayHaveOtherRules ||= analysis.mayAddOtherRules;

    const { sites, needsFullLibrary, usesEvents, needsDateParser } = edits;
    const isChanged =
      sites.length > 0 || needsFullLibrary || usesEvents || needsDateParser || importsMain(module);
    if (!isChanged || !(await this.#hasOurLibrary(module, resolve))) {
      return { isNeededAgain: isNew || analysis.ruleNames.length > 0 };
    }
    this.#findings.push(...findings);
    for (const [binding, value] of evaluator.constants) this.#constants.set(binding, value);
    if (analysis.lacksDateWords) this.#withoutDateWords.push(module);
    const files = [...evaluator.modules].map(({ file }) => file);
    return { output: edited(module, edits, this.tools), files, isNeededAgain: true };
  }

  async #readMore({ unread }: Evaluator, resolve: Resolve): Promise<boolean> {
    const found = unread.map(({ importer, specifier }) =>
      this.#graph.follow(importer, specifier, resolve),
    );
    return (await Promise.all(found)).includes(true);
  }

  /** Printed code suits only this release. A library that is not bundled has nothing to gain. */
  async #hasOurLibrary({ id }: Module, resolve: Resolve): Promise<boolean> {
    const files = await Promise.all([MAIN, LITE, COMPILED].map((entry) => resolve(entry, id)));
    return files.every((file) => file && this.#graph.packages.of(file)?.version === ownVersion());
  }

  /** What there is to say, once every module has come. */
  reports(): Report[] {
    const reports = [...this.#findings.map((one) => this.#settled(one)), ...this.#lateFindings()]
      .filter(({ kind, node }) => kind !== 'fallback' || !asksForFullLibrary(moduleOf(node)))
      .map((one) =>
        reportOf(one, this.settings.strict, hasDateWords(moduleOf(one.node), this.#graph)),
      );
    return [...new Map(reports.map((one) => [one.message, one])).values()].sort(
      (a, b) => a.file.localeCompare(b.file) || a.line - b.line || a.column - b.column,
    );
  }

  #settled(finding: Finding): Finding {
    const name = finding.unknownRule;
    const mayBeAdded = name !== undefined && (this.#mayHaveOtherRules || this.#ruleNames.has(name));
    const text = `rule ${name} is not compiled: it is not added where the plugin can see it`;
    return mayBeAdded ? fallback(finding.node, text) : finding;
  }

  /** A module that was out of sight, such as a component, may prove wrong what was assumed. */
  *#lateFindings(): Iterable<Finding> {
    for (const [binding, value] of this.#constants) {
      const change = changeOf(binding, value);
      if (!change) continue;
      const text = `${refusalFor(binding, change).message}. Rules were compiled with its first value; to prevent that, declare it with \`let\``;
      yield { kind: change.isCertain ? 'mistake' : 'doubt', text, node: change.node };
    }
    for (const module of this.#withoutDateWords) {
      const [node] = module.statements;
      const text = `this module was built without the date words that a later one brings. If it needs them, import ${MAIN} here too`;
      if (node && hasDateWords(module, this.#graph)) yield { kind: 'doubt', text, node };
    }
  }
}
