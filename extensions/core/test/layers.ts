import path from 'node:path';
import { Emitter } from '@shared/platform/events';
import { readLayer } from '@shared/platform/layers/read';
import { scratch } from '../../../test/harness/support';
import { Locator } from '../src/model/layers/locator';
import { LayerStack } from '../src/model/layers/stack';
import { UserLayer } from '../src/model/layers/user-layer';

export const file = (name, attributes = {}) => `<file name="${name}">${Object.entries(attributes)
  .map(([key, value]) => `<attr name="${key}" ${typeof value === 'number' ? 'int' : 'string'}value="${value}"/>`).join('')}</file>`;

export const folder = (at, ...body) => at.split('/').reduceRight((inner, name) => `<folder name="${name}">${inner}</folder>`, body.join(''));

/** Layers from `{owner: body}`, the lowest first. */
export const layersOf = (bodies) => Object.entries(bodies)
  .map(([owner, body]) => ({ owner, file: owner, ...readLayer({ owner, uri: 'file:///layer.xml', text: `<filesystem>${body}</filesystem>` }) }));

export function stackOf(bodies, userFile = path.join(scratch(), 'layer.xml')) {
  const stack = new LayerStack(new UserLayer(userFile));
  stack.update(layersOf(bodies));
  return stack;
}

/** Every extension has these `factories`. */
export function locatorOf(stack, factories, picks = {}) {
  const [activated, reported] = [[], []];
  const locator = new Locator(stack, {
    activate: async (id) => activated.push(id) && { factories },
    pickOf: (key) => picks[key],
    onDidChangePicks: new Emitter().event,
    report: (error) => reported.push(error.message),
  });
  return { locator, activated, reported };
}
