import { isA } from './classes';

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

/** The listeners that each of the JDK's classes adds to its superclass's. Names without a package are in javax.swing. */
const TAKEN: Record<string, string> = {
  'java.awt.Component': 'Component Focus Hierarchy HierarchyBounds InputMethod Key Mouse MouseMotion MouseWheel PropertyChange',
  'java.awt.Container': 'Container', 'java.awt.Window': 'Window WindowFocus WindowState',
  'java.awt.Button': 'Action', 'java.awt.TextField': 'Action', 'java.awt.TextComponent': 'Text', 'java.awt.List': 'Action Item', 'java.awt.Choice': 'Item',
  'java.awt.Checkbox': 'Item', 'java.awt.Scrollbar': 'Adjustment', 'java.awt.MenuItem': 'Action', 'java.awt.CheckboxMenuItem': 'Item',
  JComponent: 'Ancestor VetoableChange', AbstractButton: 'Action Change Item', JMenuItem: 'MenuDragMouse MenuKey', JMenu: 'Menu', JPopupMenu: 'MenuKey PopupMenu',
  'text.JTextComponent': 'Caret', JTextField: 'Action', JEditorPane: 'Hyperlink', JComboBox: 'Action Item PopupMenu', JList: 'ListSelection',
  JTree: 'TreeExpansion TreeSelection TreeWillExpand', JSpinner: 'Change', JSlider: 'Change', JProgressBar: 'Change', JTabbedPane: 'Change', JScrollBar: 'Adjustment',
  JInternalFrame: 'InternalFrame', JFileChooser: 'Action', Timer: 'Action',
};

export function listenersOf(component: { likeness: string }): ListenerType[] {
  const stems = Object.entries(TAKEN).filter(([name]) => isA(component, name.startsWith('java.') ? name : `javax.swing.${name}`)).flatMap(([, list]) => list.split(' '));
  return LISTENERS.filter(({ name }) => stems.some((stem) => name.endsWith(`.${stem}Listener`)));
}
