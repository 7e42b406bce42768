// Questions about a finished schema, whose references lead to the components of an OpenAPI document.
import { type Fields, isObject, listOf } from '../values/kinds.js';
import { isSame, mapChildren, type Node } from './node.js';

/** The components' schemas, by name. */
export type Named = Readonly<Record<string, Fields>>;

/** One field of an object, in whichever of its variants or branches it stands. */
export interface DescribedField {
  readonly name: string;
  readonly schema: Node;
  readonly isRequired: boolean;
}

const targetOf = ({ $ref }: Node, named: Named) =>
  $ref === undefined ? undefined : (named[$ref.slice($ref.lastIndexOf('/') + 1)] as Node);

const choicesOf = (node: Node) => [...(node.anyOf ?? []), ...listOf(node.oneOf ?? [])] as Node[];

/** The node, with all that applies to the same value: always, or in some case. */
export function partsOf(top: Fields, named: Named): Node[] {
  const found = new Set([top as Node]);
  for (const node of found) {
    const others = [targetOf(node, named), ...(node.allOf ?? []), ...choicesOf(node)];
    for (const other of [...others, node.then, node.else]) if (isObject(other)) found.add(other);
  }
  return [...found];
}

/** Whether every object that passes has some key for which `test` holds. */
export function demandsKey(top: Fields, named: Named, test: (name: string) => boolean): boolean {
  const demands = (node: Node | undefined, open: readonly Node[]): boolean => {
    if (!node || open.includes(node)) return false;
    const within = (other: Node | undefined) => demands(other, [...open, node]);
    if (node.required?.some(test) || node.allOf?.some(within)) return true;
    const choices = choicesOf(node);
    return within(targetOf(node, named)) || (choices.length > 0 && choices.every(within));
  };
  return demands(top as Node, []);
}

/** The fields of an object as one flat list, which is all that parameters and forms can show. */
export function fieldsOf(top: Fields, named: Named): DescribedField[] {
  const forms = new Map<string, Node[]>();
  const [own = {}] = partsOf(top, named).filter((part) => part.properties);
  const isChoice = partsOf(top, named).some((part) => part.oneOf || part.anyOf?.includes(own));
  for (const { properties = {} } of partsOf(top, named)) {
    for (const [name, form] of Object.entries(properties) as [string, Node][]) {
      const known = forms.get(name) ?? [];
      // A condition only narrows a field, but each variant has a form of its own.
      const isNew = isChoice ? !known.some((other) => isSame(other, form)) : known.length === 0;
      if (isNew) forms.set(name, [...known, form]);
    }
  }
  return [...forms].map(([name, known]) => ({
    name,
    schema: known.length === 1 ? (known[0] as Node) : { anyOf: known },
    isRequired: demandsKey(top, named, (other) => other === name),
  }));
}

/** Whether a file can stand anywhere in the value. */
export function holdsFile(top: Fields, named: Named): boolean {
  const found = new Set([top as Node]);
  for (const node of found) {
    if (node.format === 'binary') return true;
    const target = targetOf(node, named);
    if (target) found.add(target);
    mapChildren(node, (child) => {
      found.add(child);
      return child;
    });
  }
  return false;
}

const isOnlyNull = (node: Node) => node.type === 'null' || isSame(node.enum, [null]);

/** The schema of a value that is sent as text, which has no way to say `null`. */
export function asText(given: Node): Node {
  const { nullable: _, ...node } = given;
  if (node.default === null) delete node.default;
  if (node.enum) node.enum = node.enum.filter((value) => value !== null);
  if (Array.isArray(node.type)) {
    const types = node.type.filter((type) => type !== 'null');
    node.type = types.length === 1 ? (types[0] as string) : types;
  }
  const { anyOf, ...rest } = node;
  const choices = anyOf?.filter((choice) => !isOnlyNull(choice)).map(asText) ?? [];
  const [only] = choices;
  if (!only) return isOnlyNull(given) ? given : node;
  if (choices.length > 1) return { ...rest, anyOf: choices };
  // OpenAPI 3.0 ignores what stands beside a reference.
  const isBeside = only.$ref !== undefined && Object.keys(rest).length > 0;
  return isBeside ? { ...rest, allOf: [only] } : { ...only, ...rest };
}
