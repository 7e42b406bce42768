// OpenAI's strict mode takes a small part of JSON Schema, and refuses a request that has any other.
// The list is that of "Supported schemas" in its guide to structured outputs.
import { RuleError } from '../mistakes/rule-error.js';
import { mapFields } from '../values/fields.js';
import { isPlainObject, listOf } from '../values/kinds.js';
import { and } from './intersect.js';
import { groupOf, isNever, mayBe, type Node, NULL, pick, TYPE_OF_KEYWORD, unique } from './node.js';
import { withTypeOfChoices } from './readable.js';

const KEPT = [
  ...['type', 'enum', 'title', 'description', 'pattern', 'minItems', 'maxItems'],
  ...['multipleOf', 'minimum', 'maximum', 'exclusiveMinimum', 'exclusiveMaximum'],
];
const FORMATS = [
  ...['date-time', 'time', 'date', 'duration'],
  ...['email', 'hostname', 'ipv4', 'ipv6', 'uuid'],
];
/** Left out, but worth telling the model in the description. */
const TOLD = ['format', 'minLength', 'maxLength', 'uniqueItems', 'default', 'examples'];
const SIMPLE_TYPES = ['string', 'number', 'boolean', 'null'];

/** A node within those limits. `at` names it in an error, which `omits` prevents. */
export function toOpenAi(given: Node, at: string, omits: boolean): Node {
  const { oneOf, ...node } = withTypeOfChoices(given);
  const refuse = (subject: string) => {
    if (omits) return;
    const advice = "pass unrepresentable: 'omit' to leave it out";
    throw new RuleError(`${at}: ${subject} has no form in openai-strict; ${advice}`);
  };
  const within = (child: Node, name = '') => toOpenAi(child, at + name, omits);
  const annotations = pick(node, (keyword) => keyword === 'title' || keyword === 'description');
  if (node.$ref) {
    // Nothing may stand beside a reference.
    const reference = { $ref: node.$ref };
    return node.description ? { ...annotations, anyOf: [reference] } : reference;
  }
  const choices = (oneOf as Node[] | undefined) ?? node.anyOf;
  if (choices) {
    // Each choice is closed, so it must hold all that the node says.
    const isShared = (keyword: string) => keyword !== 'anyOf' && !(keyword in annotations);
    const all = choices.map((choice) => and(choice, pick(node, isShared)));
    const whole = all.filter((one) => !isNever(one));
    const sendable = whole.filter((one) => !isBareObject(one));
    const anyOf = (sendable.length > 0 ? sendable : whole).map((one) => within(one));
    return { ...annotations, anyOf };
  }

  const result = described(node);
  const types = listOf(node.type ?? likelyTypes(node));
  if (node.type === undefined) result.type = [...types];
  if (types.includes('array')) {
    const members = unique(node.prefixItems ?? []);
    if (members.length > 1) refuse('a tuple whose members differ');
    const items = members.length > 1 ? { anyOf: members } : (members[0] ?? node.items);
    result.items = within((items as Node | undefined) ?? { not: NULL }, '[]');
  }
  if (!types.includes('object')) return result;
  // A tool may take no arguments.
  const isEmpty = at === '$root' && isBareObject(node);
  if (node.properties === undefined && !isEmpty) refuse('an object without named fields');
  const properties = mapFields(node.properties ?? {}, (child, name) =>
    within(child as Node, `.${name}`),
  );
  return {
    ...result,
    properties,
    required: Object.keys(properties),
    additionalProperties: false,
  } as unknown as Node;
}

/** For a node without a `type`. Rules such as `min` refuse the types that their keywords ignore. */
function likelyTypes(node: Node): string[] {
  const meant = Object.keys(node).map((keyword) => TYPE_OF_KEYWORD.get(keyword));
  const types = SIMPLE_TYPES.filter((type) => mayBe(node, type));
  const isBounded = types.some((type) => meant.includes(type));
  return isBounded ? types.filter((type) => type === 'null' || meant.includes(type)) : types;
}

/** Whether nothing is said of an object's keys. It has no form, but another choice may do as well. */
const isBareObject = ({ type, properties, additionalProperties, anyOf, oneOf, $ref }: Node) =>
  type === 'object' &&
  !(properties || anyOf || oneOf || $ref) &&
  !isPlainObject(additionalProperties);

const noteOn = (node: Node, keyword: string) => `${keyword}: ${JSON.stringify(node[keyword])}`;

function described(node: Node): Node {
  const isKept = (keyword: string) =>
    KEPT.includes(keyword) || (keyword === 'format' && FORMATS.includes(node.format as string));
  const told = TOLD.filter((keyword) => keyword in node && !isKept(keyword));
  const conditions = [node, ...(node.allOf ?? [])].filter((part) => part.if);
  const notes = [
    ...told.map((keyword) => noteOn(node, keyword)),
    ...conditions.flatMap((part) =>
      groupOf('if')
        .filter((one) => one in part)
        .map((one) => noteOn(part, one)),
    ),
  ].join(', ');
  const description = node.description ? `${node.description} (${notes})` : notes;
  return { ...pick(node, isKept), ...(notes && { description }) };
}
