import type { Processors } from '../schema/nodes/nested-schema.js';
import type { ConvertKind, Form, Site } from './conversion.js';

export function convertProcessors(node: Processors, site: Site, convert: ConvertKind): Form {
  const { conversion } = site;
  const processor = conversion.isOutput ? 'processOutput' : 'processInput';
  // Like coercion, `processInput` leads to what the rules describe. Without them a tool has no input.
  const isDescribed = conversion.isReadable && !conversion.isOutput;
  if (node.own[processor] && !isDescribed)
    return { node: conversion.omit(processor, site), changes: true };
  const form = convert(node.inner, site);
  conversion.unrunnable++;
  return { ...form, changes: true };
}
