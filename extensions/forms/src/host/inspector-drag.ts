import * as vscode from 'vscode';
import { showError } from '@shared/host/commands';
import type { Node } from '@shared/platform/node';
import { type Drop, OTHERS } from '../model/gestures/gesture';
import { laidOut } from '../model/gestures/natures';
import type { Designer } from './designer';
import { FORM_COMPONENT } from './nodes';

const MIME_TYPE = 'application/vnd.beanery.form-components';

/** Dropping on a container moves components into it. Dropping on another component puts them at its place in the order. */
function dropOn(designer: Designer, target: Node | undefined, names: string[]): Drop {
  const component = designer.readPair().form.components.get(target?.lookup.get(FORM_COMPONENT)?.name ?? '');
  if (!component || (!component.isContainer && !component.parent)) return { container: OTHERS };
  if (component.isContainer || !component.parent) return { container: component.name };
  const siblings = laidOut(component.parent);
  const isFromAbove = siblings.slice(0, siblings.indexOf(component)).some(({ name }) => names.includes(name));
  return { container: component.parent.name, index: siblings.indexOf(component) + Number(isFromAbove) };
}

export function inspectorDrag(current: () => Designer | undefined): vscode.TreeDragAndDropController<Node> {
  return {
    dragMimeTypes: [MIME_TYPE],
    dropMimeTypes: [MIME_TYPE, 'text/uri-list'],
    // As text, since VS Code turns what is dragged into JSON, and nodes refer to each other.
    handleDrag: (nodes, transfer) => transfer.set(MIME_TYPE, new vscode.DataTransferItem(nodes.flatMap(({ lookup }) => lookup.get(FORM_COMPONENT)?.name ?? []).join())),
    async handleDrop(target, transfer) {
      const [designer, names] = [current(), (await transfer.get(MIME_TYPE)?.asString())?.split(',').filter(Boolean) ?? []];
      const files = names.length > 0 ? undefined : await transfer.get('text/uri-list')?.asString();
      if (files) await designer?.editing.addFiles(files, target?.lookup.get(FORM_COMPONENT)?.name).catch(showError);
      if (designer && target && names.length > 0) await designer.editing.perform({ kind: 'move', names, drop: dropOn(designer, target, names) }).catch(showError);
    },
  };
}
