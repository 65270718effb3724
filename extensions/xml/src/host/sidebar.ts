import * as vscode from 'vscode';
import { showError } from '@shared/host/commands';
import { NodeTreeView } from '@shared/host/node-tree-view';
import type { Node } from '@shared/platform/node';
import type { Session, Sessions } from './session';
import { drop } from './tree-commands';
import { TREE_EDITOR } from './tree-editor';
import { activeUri, isXml, nameOf, openDocument } from './workspace';

const VIEW = 'beanery.xml.outline';
const MIME_TYPE = `application/vnd.code.tree.${VIEW}`;

/** The sidebar's tree of the active XML document. No tree is read while the view is hidden. */
export function registerSidebar(sessions: Sessions): vscode.Disposable & { highlighted: () => Node | undefined } {
  let session: Session | undefined;
  let dragged: Node | undefined;
  const dragAndDropController: vscode.TreeDragAndDropController<Node> = {
    dragMimeTypes: [MIME_TYPE],
    dropMimeTypes: [MIME_TYPE],
    handleDrag: ([node]) => void (dragged = node),
    async handleDrop(target) {
      const [item, onto] = [dragged, target].map((node) => node && session?.outline.item(node.name));
      if (session && item && onto && !item.isFolder) await drop(session, item, onto).catch(showError);
    },
  };
  const tree = new NodeTreeView(VIEW, sessions.globalSelection, { dragAndDropController, showCollapseAll: true });
  const follow = (): void => {
    const uri = activeUri();
    // A preview beside the document leaves the tree as it is.
    if (!uri && session && !session.document.isClosed && vscode.window.tabGroups.activeTabGroup.activeTab) return;
    // An XML file in another tool's editor, such as a form in the designer, has that tool's tree.
    const input = vscode.window.tabGroups.activeTabGroup.activeTab?.input;
    const isForeign = input instanceof vscode.TabInputCustom && input.viewType !== TREE_EDITOR;
    const document = [uri && openDocument(uri)].find((each) => each && !isForeign && isXml(each));
    void vscode.commands.executeCommand('setContext', 'beanery.xml.hasDocument', document !== undefined);
    session = document && tree.view.visible ? sessions.of(document) : undefined;
    tree.view.description = document && nameOf(document.uri);
    tree.show(session?.explorer);
  };
  follow();
  const own = vscode.Disposable.from(tree, ...[
    tree.view.onDidChangeVisibility, vscode.window.onDidChangeActiveTextEditor, vscode.window.tabGroups.onDidChangeTabs,
    vscode.window.tabGroups.onDidChangeTabGroups, vscode.workspace.onDidOpenTextDocument,
  ].map((event: vscode.Event<unknown>) => event(follow)));
  return Object.assign(own, { highlighted: () => tree.view.selection[0] });
}
