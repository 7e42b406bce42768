// One run of a bundler: each module is rewritten as it comes, and the reports wait for the end.
import { Evaluator, refuseIfChanged } from './evaluate/evaluator.js';
import { Refusal } from './evaluate/refusal.js';
import { type Finding, fallback, type Report, reportOf } from './findings.js';
import { COMPILED, MAIN } from './library.js';
import { createSession } from './print/session.js';
import { additionsIn, registerRules } from './rewrite/custom-rules.js';
import { edited, freePrefix } from './rewrite/edit.js';
import { asksForFullLibrary, libraryUsesOf } from './rewrite/library-uses.js';
import { schemaUsesOf } from './rewrite/schema-uses.js';
import { compileSites } from './rewrite/sites.js';
import { makerOf } from './source/definitions.js';
import { Graph, type Resolve } from './source/graph.js';
import { fileOf, type Module, moduleOf } from './source/module.js';
import type { Binding } from './source/scopes.js';
import type { Call } from './source/syntax.js';
import { ownVersion, type Tools } from './tools.js';

export interface Settings {
  readonly forms: boolean;
  readonly strict: boolean;
}

const importsMain = ({ requests }: Module) => requests.some(({ specifier }) => specifier === MAIN);

export class Build {
  readonly #graph: Graph;
  readonly #findings: Finding[] = [];
  readonly #additions = new Map<Module, Call[]>();
  readonly #constants = new Map<Binding, unknown>();
  readonly #ruleNames = new Set<string>();
  #mayHaveOtherRules = false;
  #isFull = false;

  constructor(
    private readonly settings: Settings,
    private readonly tools: Tools,
  ) {
    this.#graph = new Graph(tools.oxc);
  }

  /** Gives the new code, if there is any, and the other files that it depends on. */
  async transform(code: string, id: string, resolve: Resolve) {
    const graph = this.#graph;
    if (!graph.packages.mayUseLibrary(fileOf(id), () => code)) return undefined;
    const module = graph.add(id, code);
    await graph.explore(module, resolve);

    let analysis = this.#analyse(module);
    // Packages are read only as far as the rules turn out to need them.
    while (await this.#readMore(analysis.evaluator, resolve)) analysis = this.#analyse(module);
    const { evaluator, findings, edits, rules, mayAddRules } = analysis;
    const isConcerned =
      edits.sites.length > 0 || edits.needsFullLibrary || edits.usesEvents || importsMain(module);
    if (isConcerned && !(await this.#hasOurLibrary(module, resolve))) return undefined;

    this.#findings.push(...findings);
    for (const [binding, value] of evaluator.constants) this.#constants.set(binding, value);
    for (const name of rules.names.keys()) this.#ruleNames.add(name);
    this.#mayHaveOtherRules ||= mayAddRules || rules.isOpen;
    this.#isFull ||= edits.needsFullLibrary;
    if (!isConcerned) return undefined;
    const files =
      edits.sites.length > 0 || findings.length > 0
        ? [...evaluator.modules].map(({ file }) => file)
        : [];
    return { output: edited(module, edits, this.tools), files };
  }

  #analyse(module: Module) {
    const makesSchemas = module.nodes.some((node) => makerOf(node));
    const uses = libraryUsesOf(module);
    const session = createSession();
    const evaluator = new Evaluator(session);
    const adders = makesSchemas ? this.#graph.programOf(module) : [module];
    const rules = registerRules(
      adders.flatMap((one) => this.#additionsIn(one)),
      evaluator,
      session,
    );
    const prefix = freePrefix(module);
    const dateWords = makesSchemas && adders.some(importsMain);
    const options = { forms: this.settings.forms, dateWords, prefix };
    const { sites, findings: ofSites } = compileSites(module, {
      evaluator,
      session,
      rules,
      options,
    });
    const { usesEvents, findings: ofSchemas } = schemaUsesOf(module, evaluator);
    const ofRules = rules.findings.filter(({ node }) => moduleOf(node) === module);
    const findings = [...uses.findings, ...ofRules, ...ofSites, ...ofSchemas];
    const needsFullLibrary = findings.length > 0 || asksForFullLibrary(module);
    const edits = {
      sites,
      prefix,
      needsFullLibrary,
      usesEvents,
      dateWords: needsFullLibrary && this.#hasDateWords(module),
    };
    return { evaluator, findings, edits, rules, mayAddRules: uses.mayAddRules };
  }

  #hasDateWords = (module: Module) => this.#graph.programOf(module).some(importsMain);

  #additionsIn(module: Module): Call[] {
    const calls = this.#additions.get(module) ?? additionsIn(module);
    this.#additions.set(module, calls);
    return calls;
  }

  async #readMore({ unread }: Evaluator, resolve: Resolve): Promise<boolean> {
    const found = unread.map(({ importer, specifier }) =>
      this.#graph.follow(importer, specifier, resolve),
    );
    return (await Promise.all(found)).includes(true);
  }

  /** Printed code suits only this release. A library that is not bundled has nothing to gain. */
  async #hasOurLibrary(module: Module, resolve: Resolve): Promise<boolean> {
    const path = await resolve(COMPILED, module.id);
    return path !== undefined && this.#graph.packages.of(path)?.version === ownVersion();
  }

  /** What there is to say, once every module has come. */
  reports(): Report[] {
    const findings = [...this.#findings.map((one) => this.#settled(one)), ...this.#lateChanges()];
    const reports = findings.map((one) =>
      reportOf(one, this.settings.strict, this.#hasDateWords(moduleOf(one.node))),
    );
    return [...new Map(reports.map((one) => [one.message, one])).values()].sort(
      (a, b) => a.file.localeCompare(b.file) || a.line - b.line || a.column - b.column,
    );
  }

  #settled(finding: Finding): Finding {
    const name = finding.unknownRule;
    if (name === undefined || !(this.#mayHaveOtherRules || this.#ruleNames.has(name)))
      return finding;
    return fallback(
      finding.node,
      `rule ${name} is not compiled: it is not added where the plugin can see it`,
    );
  }

  /** A module that was out of sight, such as a component, may change what was taken to be constant. */
  #lateChanges(): Finding[] {
    if (this.#isFull) return [];
    return [...this.#constants].flatMap(([binding, value]): Finding[] => {
      try {
        refuseIfChanged(binding, value);
        return [];
      } catch (error) {
        if (!(error instanceof Refusal)) throw error;
        const text = `${error.message}. Rules were compiled with its first value; declare it with \`let\` if it does change`;
        return [{ kind: 'mistake', text, node: error.node }];
      }
    });
  }
}
