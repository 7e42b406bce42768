// The top of a tool's schema must be one object, with no `anyOf`, `oneOf`, `allOf`, `enum` or `not`.
import { listOf } from '../../values/kinds.js';
import type { Definitions } from '../definitions.js';
import { and } from '../intersect.js';
import { isNever, isSame, type Node, pick, unique, without } from '../node.js';
import { withTypesOfChoices } from '../readable.js';
import { or } from '../unite.js';
import { annotationsOf, choicesOf, takeOut } from './choices.js';
import { telling } from './notes.js';

/** Each alternative at the top, with the parts that it refers to written in place. */
function casesOf(node: Node, definitions: Definitions, open: readonly Node[] = []): Node[] {
  if (isNever(node)) return [];
  const choices = choicesOf(node);
  if (choices) return choices.flatMap((choice) => casesOf(choice, definitions, open));
  const [name, rest] = takeOut<string>(node, '$ref') ?? [];
  const target = name && definitions.partOf(name);
  if (!target || !rest) return [withTypesOfChoices(node)];
  return open.includes(target) ? [] : casesOf(and(rest, target), definitions, [...open, target]);
}

/** The objects that the top may be, and whether it may also be anything else but `null`. */
export function objectsOf(top: Node, definitions: Definitions) {
  const cases = casesOf(top, definitions);
  const typesOf = ({ type }: Node) => listOf(type ?? 'any');
  const objects = cases
    .filter((one) => typesOf(one).includes('object'))
    .map((one) => and(one, { type: 'object' }));
  return {
    objects: unique(objects.filter((one) => !isNever(one))),
    hasOthers: cases.flatMap(typesOf).some((type) => type !== 'object' && type !== 'null'),
  };
}

/** A field in any of its forms. The tags of variants become one list. */
function anyFormOf(forms: readonly Node[]): Node {
  const [first = {}] = forms;
  const isTag = (form: Node) => form.enum && isSame(without(form, 'enum'), without(first, 'enum'));
  if (!forms.every(isTag)) return or(...forms);
  return { ...first, enum: unique(forms.flatMap((form) => form.enum ?? [])) };
}

/** One object with the fields of all of them. Its description says which go together. */
export function asOneObject(top: Node, objects: readonly Node[]): Node {
  const fields = objects.flatMap(({ properties = {} }) => Object.entries(properties));
  const formsOf = (name: string) => fields.filter(([key]) => key === name).map(([, form]) => form);
  const properties = Object.fromEntries(fields.map(([name]) => [name, anyFormOf(formsOf(name))]));
  const required = Object.keys(properties).filter((name) =>
    objects.every((one) => one.required?.includes(name)),
  );
  const [first = {}] = objects;
  const shared = pick(first, (keyword) =>
    objects.every((one) => isSame(one[keyword], first[keyword])),
  );
  const whole = {
    type: 'object',
    ...shared,
    ...annotationsOf(top),
    properties,
    ...(required.length > 0 && { required }),
  };
  const ownPartOf = (one: Node) => {
    // An empty schema names a field of this case without repeating its form.
    const own = Object.entries(one.properties ?? {}).map(([name, form]) => [
      name,
      isSame(form, properties[name]) ? {} : form,
    ]);
    return { ...without(one, ...Object.keys(shared)), properties: Object.fromEntries(own) };
  };
  return telling(whole, { anyOf: objects.map(ownPartOf) });
}
