// All that is to be done to one module, and said about it.
import { Evaluator } from '../evaluate/evaluator.js';
import { MAIN } from '../library.js';
import { createSession } from '../print/session.js';
import { makerOf } from '../source/definitions.js';
import type { Graph } from '../source/graph.js';
import { type Module, moduleOf } from '../source/module.js';
import { additionsIn, registerRules } from './custom-rules.js';
import { type Edits, freePrefix } from './edit.js';
import { asksForFullLibrary, libraryUsesOf } from './library-uses.js';
import { receiverOfDeriver } from './receivers.js';
import { schemaUsesOf } from './schema-uses.js';
import { compileSites } from './sites.js';

export const importsMain = ({ requests }: Module) =>
  requests.some(({ specifier }) => specifier === MAIN);

/** One import of `paramguard` gives the whole program its parser for dates. */
export const hasDateWords = (module: Module, graph: Graph) =>
  graph.programOf(module).some(importsMain);

export function analyse(module: Module, graph: Graph, forms: boolean) {
  const makesSchemas = module.nodes.some((node) => makerOf(node) ?? receiverOfDeriver(node));
  const session = createSession();
  const evaluator = new Evaluator(session);
  const additions = (makesSchemas ? graph.programOf(module) : [module]).flatMap(additionsIn);
  const rules = registerRules(additions, evaluator, session);
  const prefix = freePrefix(module);
  const options = { forms, prefix, dateWords: makesSchemas && hasDateWords(module, graph) };
  const made = compileSites(module, { evaluator, session, rules, options });
  const ofLibrary = libraryUsesOf(module);
  const ofSchemas = schemaUsesOf(module, evaluator);
  const ofRules = rules.findings.filter(({ node }) => moduleOf(node) === module);
  const findings = [...ofLibrary.findings, ...ofRules, ...made.findings, ...ofSchemas.findings];

  const needsFullLibrary = findings.length > 0 || asksForFullLibrary(module);
  const mayReadDates = needsFullLibrary || ofLibrary.mayReadDates;
  const edits: Edits = {
    sites: made.sites,
    prefix,
    needsFullLibrary,
    usesEvents: ofSchemas.usesEvents,
    needsDateParser: mayReadDates && hasDateWords(module, graph),
  };
  return {
    edits,
    findings,
    evaluator,
    ruleNames: [...rules.names.keys()],
    mayAddOtherRules: ofLibrary.mayAddRules || rules.isOpen,
    /** Whether it was built on the belief that the program has no parser for dates. */
    lacksDateWords:
      (made.sites.length > 0 || mayReadDates) && !options.dateWords && !edits.needsDateParser,
  };
}
