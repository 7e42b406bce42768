import { readOnlyView } from '../registry/view.js';
import { pathOf } from '../values/paths.js';
import type { MessageRegistry } from './registry.js';
import { render } from './render.js';
import type { MessageInfo, Messages } from './types.js';

/** What the view needs to know of the rules and options around a registry. */
export interface MessageSurroundings {
  ruleNames(): Iterable<string>;
  phraseOf(rule: string, arg: unknown, value: unknown): string;
  settings(): { readonly locale: string; readonly timeZone: string };
}

export function messagesView(messages: MessageRegistry, around: MessageSurroundings): Messages {
  const names = () => [...around.ruleNames(), ...messages.customMessages().map(({ rule }) => rule)];
  const find = (rule: string) => {
    if (!names().includes(rule)) return undefined;
    // Taken now, so that a new message can wrap the one it replaces without calling itself.
    const message = messages.customMessage(rule, around.settings().locale, false);
    const registry = message === undefined ? messages.withoutCustomMessages() : messages;
    return ({ key, label, path, value, arg, data = {} }: Partial<MessageInfo> = {}) => {
      const { locale, timeZone } = around.settings();
      const phrase = around.phraseOf(rule, arg, value);
      const wording = { rule, phrase, arg, label, message, timeZone, isAboutKey: false };
      const where = path ?? (key === undefined ? [] : pathOf(key));
      return render({ ...wording, messages: registry, parent: { data } }, where, value, locale)
        .message;
    };
  };
  return readOnlyView(names, find);
}
