export interface ListenerType {
  name: string;
  event: string;
  /** In the order in which NetBeans writes them. */
  methods: string[];
  /** The class with empty methods that an anonymous listener extends. */
  adapter?: string;
}

const AWT: Record<string, [event: string, methods: string, hasAdapter?: boolean]> = {
  Action: ['Action', 'actionPerformed'],
  Adjustment: ['Adjustment', 'adjustmentValueChanged'],
  Component: ['Component', 'componentHidden componentMoved componentResized componentShown', true],
  Container: ['Container', 'componentAdded componentRemoved', true],
  Focus: ['Focus', 'focusGained focusLost', true],
  Hierarchy: ['Hierarchy', 'hierarchyChanged'],
  HierarchyBounds: ['Hierarchy', 'ancestorMoved ancestorResized'],
  InputMethod: ['InputMethod', 'caretPositionChanged inputMethodTextChanged'],
  Item: ['Item', 'itemStateChanged'],
  Key: ['Key', 'keyPressed keyReleased keyTyped', true],
  Mouse: ['Mouse', 'mouseClicked mouseEntered mouseExited mousePressed mouseReleased', true],
  MouseMotion: ['Mouse', 'mouseDragged mouseMoved', true],
  MouseWheel: ['MouseWheel', 'mouseWheelMoved'],
  Text: ['Text', 'textValueChanged'],
  Window: ['Window', 'windowActivated windowClosed windowClosing windowDeactivated windowDeiconified windowIconified windowOpened', true],
  WindowFocus: ['Window', 'windowGainedFocus windowLostFocus'],
  WindowState: ['Window', 'windowStateChanged'],
};

const SWING: typeof AWT = {
  Ancestor: ['Ancestor', 'ancestorAdded ancestorMoved ancestorRemoved'],
  Caret: ['Caret', 'caretUpdate'],
  Change: ['Change', 'stateChanged'],
  Hyperlink: ['Hyperlink', 'hyperlinkUpdate'],
  InternalFrame: ['InternalFrame',
    'internalFrameActivated internalFrameClosed internalFrameClosing internalFrameDeactivated internalFrameDeiconified internalFrameIconified internalFrameOpened'],
  ListSelection: ['ListSelection', 'valueChanged'],
  Menu: ['Menu', 'menuCanceled menuDeselected menuSelected'],
  MenuDragMouse: ['MenuDragMouse', 'menuDragMouseDragged menuDragMouseEntered menuDragMouseExited menuDragMouseReleased'],
  MenuKey: ['MenuKey', 'menuKeyPressed menuKeyReleased menuKeyTyped'],
  PopupMenu: ['PopupMenu', 'popupMenuCanceled popupMenuWillBecomeInvisible popupMenuWillBecomeVisible'],
  TreeExpansion: ['TreeExpansion', 'treeCollapsed treeExpanded'],
  TreeSelection: ['TreeSelection', 'valueChanged'],
  TreeWillExpand: ['TreeExpansion', 'treeWillCollapse treeWillExpand'],
};

const BEANS: typeof AWT = { PropertyChange: ['PropertyChange', 'propertyChange'], VetoableChange: ['PropertyChange', 'vetoableChange'] };

export const LISTENERS: ListenerType[] = Object.entries({ 'java.awt.event': AWT, 'javax.swing.event': SWING, 'java.beans': BEANS })
  .flatMap(([home, types]) => Object.entries(types).map(([stem, [event, methods, hasAdapter]]) => ({
    name: `${home}.${stem}Listener`, event: `${home}.${event}Event`, methods: methods.split(' '), adapter: hasAdapter ? `${home}.${stem}Adapter` : undefined,
  })));

/** The listener methods that declare a checked exception. */
export const THROWN: Record<string, string> = {
  vetoableChange: 'java.beans.PropertyVetoException',
  treeWillCollapse: 'javax.swing.tree.ExpandVetoException',
  treeWillExpand: 'javax.swing.tree.ExpandVetoException',
};
