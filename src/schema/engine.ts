import { MessageRegistry } from '../messages/registry.js';
import type { Locale, Message } from '../messages/types.js';
import { argument, isMessage, isText } from '../mistakes/arguments.js';
import { isLanguageTag } from '../mistakes/intl-arguments.js';
import { checkArgument, checkOptions } from '../mistakes/options.js';
import { RuleError } from '../mistakes/rule-error.js';
import { Overrides } from '../registry/overrides.js';
import { undoable } from '../registry/revision.js';
import { BUILT_IN_RULES } from '../validators/built-in.js';
import { customRule } from '../validators/custom.js';
import type { Rule } from '../validators/define.js';
import type { ValidatorFunction, ValidatorOptions } from '../validators/types.js';
import { BoundedCache } from '../values/bounded-cache.js';
import { type Fields, isObject } from '../values/kinds.js';
import type { Mode, Registries } from './registries.js';
import { FIELD_KEYS } from './rules/grammar.js';
import { checkedOptions, defaultSettings, type Settings, withDefaults } from './settings.js';
import { Templates } from './templates/templates.js';

const BUILT_INS = new Map<string, Rule>(Object.entries(BUILT_IN_RULES));

/** A program may have had its own rule under such a name first, which must take nothing from ours. */
const LATER_RULES = ['maxSize', 'mimeType'];

// Option `context` may come from requests.
const MAX_MODES = 500;

const isRuleName = argument("a rule's name", (arg) => isText(arg) && arg !== '');

const isLocale = argument(
  'a locale: { tag, phrases }',
  (arg) => isObject(arg) && isLanguageTag(arg.tag) && isObject(arg.phrases),
);

/** One set of registries and default options, and the changes that users can make to it. */
export class Engine implements Registries {
  readonly #parent: Engine | undefined;
  readonly #rules: Overrides<Rule>;
  readonly #configured = new Set<Fields>();
  readonly rules: ReadonlyMap<string, Rule>;
  readonly messages: MessageRegistry;
  readonly modes = new BoundedCache<number | string, Mode>(MAX_MODES);
  readonly templates: Templates;
  #defaults: Settings;
  /** The parent's defaults that `#defaults` were made from. A parent does not know its children. */
  #inherited: Settings | undefined;

  constructor(parent?: Engine) {
    this.#parent = parent;
    this.#rules = new Overrides(parent ? parent.#rules : BUILT_INS);
    this.rules = this.#rules.current;
    this.messages = parent?.messages.createChild() ?? new MessageRegistry();
    this.templates = new Templates(this);
    this.#defaults = defaultSettings(this);
  }

  get defaults(): Settings {
    const parent = this.#parent;
    if (parent !== undefined && parent.defaults !== this.#inherited) this.#updateDefaults();
    return this.#defaults;
  }

  #updateDefaults(): void {
    this.#inherited = this.#parent?.defaults;
    this.#defaults = this.#layers().reduce(withDefaults, defaultSettings(this));
  }

  /** The options of each `configure` in force, the ancestors' first. */
  #layers(): Fields[] {
    return [...(this.#parent ? this.#parent.#layers() : []), ...this.#configured];
  }

  configure(options: unknown): () => void {
    const layer = checkedOptions(options);
    const update = (_: unknown) => this.#updateDefaults();
    return undoable(
      () => update(this.#configured.add(layer)),
      () => update(this.#configured.delete(layer)),
    );
  }

  addValidator(
    name: string,
    validate: ValidatorFunction<unknown>,
    options: ValidatorOptions<unknown> = {},
  ): () => void {
    checkArgument('addValidator', isRuleName, name);
    if (FIELD_KEYS.has(name) && !FIELD_KEYS.get(name)?.isReplaceable) {
      throw new RuleError(`${name} steers how a field is checked, and cannot be replaced`);
    }
    const replaced = LATER_RULES.includes(name) ? undefined : BUILT_INS.get(name);
    const removeRule = this.#rules.add(name, customRule(validate, options, replaced));
    const removeMessage = this.messages.setValidatorMessage(name, options.message);
    return () => {
      removeRule();
      removeMessage();
    };
  }

  setMessage(name: string, message: Message, options: { locale?: string } = {}): () => void {
    checkArgument('setMessage', isRuleName, name);
    checkArgument('setMessage', isMessage, message);
    checkOptions(options, { locale: isLanguageTag });
    return this.messages.setMessage(name, message, options.locale);
  }

  addLocale(locale: Locale): () => void {
    checkArgument('addLocale', isLocale, locale);
    return this.messages.addLocale(locale);
  }
}
