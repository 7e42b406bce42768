// OpenAPI ignores a parameter for `Authorization`, `Accept` or `Content-Type`. Each has its own place.
import { type Named, partsOf } from '../../json-schema/described.js';
import { isSame } from '../../json-schema/node.js';
import { freeName } from '../../values/free-name.js';
import type { Fields } from '../../values/kinds.js';
import { JSON_TYPE, schemaOf } from './parameters.js';

const SPECIAL = ['authorization', 'accept', 'content-type'];

const headerNameOf = (parameter: Fields) =>
  parameter.in === 'header' ? String(parameter.name).toLowerCase() : '';

export const isSpecialHeader = (parameter: Fields): boolean =>
  SPECIAL.includes(headerNameOf(parameter));

export const headerNamed = (name: string, parameters: readonly Fields[]): Fields | undefined =>
  parameters.find((parameter) => headerNameOf(parameter) === name);

/** The media types that a header's rules list; none if they leave it open. */
export function mediaTypesIn(header: Fields | undefined, named: Named): string[] {
  const parts = header ? partsOf(schemaOf(header), named) : [];
  const choices = parts.flatMap((part) => part.enum ?? [part.const]);
  return [...new Set(choices.filter((choice) => typeof choice === 'string'))];
}

/** Offers each success under the media types that the rules of `Accept` list. */
export function offerMediaTypes(
  responses: Record<string, Fields>,
  header: Fields | undefined,
  named: Named,
): void {
  const accepted = mediaTypesIn(header, named);
  if (accepted.length === 0 || accepted.some((type) => type.includes('*'))) return;
  for (const [status, response] of Object.entries(responses)) {
    if (!/^2(?!0[45])/.test(status) || response.$ref) continue;
    const content = { ...(response.content as Record<string, Fields> | undefined) };
    // A schema stands under JSON by default, so it is meant for the types that are named instead.
    const isRenamed = !accepted.includes(JSON_TYPE);
    const media = (isRenamed && content[JSON_TYPE]) || {};
    if (isRenamed && header?.required) delete content[JSON_TYPE];
    for (const type of accepted) content[type] ??= structuredClone(media);
    response.content = content;
  }
}

/** A pattern that starts with `Bearer ` or `Basic ` names the scheme. Otherwise the whole header is the key. */
function schemeOf(header: Fields, named: Named): [name: string, scheme: Fields] {
  const parts = partsOf(schemaOf(header), named);
  const [scheme] = parts.flatMap(({ pattern }) => {
    const [, word] = /^\^(Bearer|Basic)(?: |\\s)[^|]*$/.exec(String(pattern)) ?? [];
    return word?.toLowerCase() ?? [];
  });
  const isChoice = parts.some(({ anyOf }) => anyOf);
  const { description } = header;
  const described = description !== undefined && { description };
  return scheme && !isChoice
    ? [`${scheme}Auth`, { type: 'http', scheme, ...described }]
    : ['authorization', { type: 'apiKey', in: 'header', name: 'Authorization', ...described }];
}

/** An operation's `security` for the rules of `Authorization`. Adds the scheme to `schemes`. */
export function securityOf(header: Fields, named: Named, schemes: Fields): Fields[] {
  const [wanted, scheme] = schemeOf(header, named);
  const name =
    Object.keys(schemes).find((known) => isSame(schemes[known], scheme)) ??
    freeName(wanted, (taken) => Object.hasOwn(schemes, taken));
  schemes[name] ??= scheme;
  // An empty requirement stands for a request without credentials.
  return header.required ? [{ [name]: [] }] : [{ [name]: [] }, {}];
}
