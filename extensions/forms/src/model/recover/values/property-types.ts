import { TYPES } from '../../beans/catalogue';
import { ancestorsOf, propertiesOfClass } from '../../beans/classes';
import { lastWord, type Syntax } from '../code/syntax';
import { STRING } from './stored';

/**
 * The JDK's properties that the catalogue leaves out, because they are seldom edited. A setter that is in neither is no
 * property to NetBeans, which would drop it on loading. A test checks these against a real JVM. Names without a package are in javax.swing.
 */
const FURTHER_PROPERTIES: Record<string, string> = {
  'java.awt.Component': 'visible:boolean bounds:java.awt.Rectangle ignoreRepaint:boolean locale:java.util.Locale focusTraversalKeysEnabled:boolean',
  'java.awt.Container': 'focusCycleRoot:boolean focusTraversalPolicy:java.awt.FocusTraversalPolicy focusTraversalPolicyProvider:boolean',
  'java.awt.Scrollbar': 'blockIncrement:int unitIncrement:int visibleAmount:int',
  'java.awt.TextField': 'echoChar:char',
  'java.awt.MenuItem': 'actionCommand:String',
  'java.awt.Window': `autoRequestFocus:boolean focusableWindowState:boolean iconImage:java.awt.Image iconImages:java.util.List location:java.awt.Point
    modalExclusionType:java.awt.Dialog$ModalExclusionType opacity:float shape:java.awt.Shape size:Dimension`,
  'java.awt.Frame': 'extendedState:int maximizedBounds:java.awt.Rectangle state:int',
  JComponent: `componentPopupMenu:JPopupMenu debugGraphicsOptions:int inheritsPopupMenu:boolean inputVerifier:InputVerifier nextFocusableComponent:Component
    transferHandler:TransferHandler verifyInputWhenFocusTarget:boolean`,
  JLabel: 'displayedMnemonicIndex:int',
  AbstractButton: `disabledSelectedIcon:Icon displayedMnemonicIndex:int hideActionText:boolean label:String model:ButtonModel multiClickThreshhold:long
    rolloverSelectedIcon:Icon`,
  JMenuItem: 'armed:boolean',
  JMenu: 'delay:int popupMenuVisible:boolean',
  JCheckBoxMenuItem: 'state:boolean',
  JMenuBar: 'margin:Insets',
  JPopupMenu: 'borderPainted:boolean invoker:Component lightWeightPopupEnabled:boolean popupSize:Dimension',
  'text.JTextComponent': `caret:text.Caret caretPosition:int document:text.Document dropMode:DropMode focusAccelerator:char highlighter:text.Highlighter keymap:text.Keymap
    selectionEnd:int selectionStart:int`,
  JTextField: 'action:Action scrollOffset:int',
  JFormattedTextField: 'value:java.lang.Object',
  JEditorPane: 'editorKit:text.EditorKit page:java.net.URL',
  JTextPane: 'styledDocument:text.StyledDocument',
  JComboBox: `action:Action actionCommand:String editor:ComboBoxEditor keySelectionManager:JComboBox$KeySelectionManager lightWeightPopupEnabled:boolean
    prototypeDisplayValue:java.lang.Object renderer:ListCellRenderer selectedItem:java.lang.Object`,
  JList: `cellRenderer:ListCellRenderer dragEnabled:boolean dropMode:DropMode prototypeCellValue:java.lang.Object selectionModel:ListSelectionModel
    valueIsAdjusting:boolean`,
  JTable: `cellEditor:table.TableCellEditor columnModel:table.TableColumnModel dragEnabled:boolean dropMode:DropMode editingColumn:int editingRow:int
    intercellSpacing:Dimension preferredScrollableViewportSize:Dimension rowMargin:int rowSorter:RowSorter selectionModel:ListSelectionModel showGrid:boolean
    surrendersFocusOnKeystroke:boolean tableHeader:table.JTableHeader updateSelectionOnSort:boolean`,
  JTree: `cellEditor:tree.TreeCellEditor cellRenderer:tree.TreeCellRenderer dragEnabled:boolean dropMode:DropMode expandsSelectedPaths:boolean
    invokesStopCellEditing:boolean largeModel:boolean scrollsOnExpand:boolean selectionModel:tree.TreeSelectionModel toggleClickCount:int`,
  JSpinner: 'editor:JComponent value:java.lang.Object',
  JSlider: 'extent:int labelTable:java.util.Dictionary model:BoundedRangeModel valueIsAdjusting:boolean',
  JProgressBar: 'model:BoundedRangeModel',
  JScrollBar: 'model:BoundedRangeModel',
  JScrollPane: 'columnHeaderView:Component horizontalScrollBar:JScrollBar rowHeaderView:Component verticalScrollBar:JScrollBar wheelScrollingEnabled:boolean',
  JSplitPane: 'lastDividerLocation:int',
  JTabbedPane: 'selectedComponent:Component',
  JDesktopPane: 'desktopManager:DesktopManager selectedFrame:JInternalFrame',
  JInternalFrame: 'closed:boolean icon:boolean layer:int maximum:boolean normalBounds:java.awt.Rectangle selected:boolean',
  JFileChooser: `acceptAllFileFilterUsed:boolean accessory:JComponent approveButtonMnemonic:int approveButtonText:String approveButtonToolTipText:String
    currentDirectory:java.io.File dragEnabled:boolean fileFilter:filechooser.FileFilter fileHidingEnabled:boolean fileView:filechooser.FileView selectedFile:java.io.File`,
  JColorChooser: 'dragEnabled:boolean previewPanel:JComponent',
  JOptionPane: 'icon:Icon message:java.lang.Object',
};

const fullName = (name: string): string => TYPES[name] ?? (/^(java\.|[a-z]+$)/.test(name) ? name : `javax.swing.${name}`);

export const furtherProperties = new Map(Object.entries(FURTHER_PROPERTIES).map(([owner, list]) =>
  [fullName(owner), new Map([...list.matchAll(/(\w+):(\S+)/g)].map(([, name = '', type = '']) => [name, fullName(type)]))]));

export function jdkPropertyType(likeness: string, name: string): string | undefined {
  return propertiesOfClass(likeness).get(name)?.type ?? ancestorsOf({ likeness }).map((each) => furtherProperties.get(each)?.get(name)).find(Boolean);
}

const MADE_TYPES: Record<string, string | undefined> = {
  ...Object.fromEntries(['Color', 'Font', 'Cursor', 'Dimension', 'Insets', 'Point', 'Rectangle'].map((name) => [name, `java.awt.${name}`])),
  Date: 'java.util.Date', ImageIcon: TYPES.Icon, DefaultComboBoxModel: TYPES.ComboBoxModel, AbstractListModel: TYPES.ListModel, DefaultTableModel: TYPES.TableModel,
  SpinnerNumberModel: TYPES.SpinnerModel, SpinnerDateModel: TYPES.SpinnerModel, SpinnerListModel: TYPES.SpinnerModel, DefaultFormatterFactory: TYPES.FormatterFactory,
};

/** The type that a property must have to be set to this, where the expression shows it. */
export function evidentType(syntax: Syntax): string | undefined {
  switch (syntax.kind) {
    case 'string': return STRING;
    case 'char': return 'char';
    case 'number': case 'cast': return syntax.type;
    case 'name': return /^(true|false)$/.test(syntax.name) ? 'boolean' : /(^|\.)(System)?Color\.\w+$/.test(syntax.name) ? TYPES.Color : undefined;
    case 'array': return /^new\s+(java\.lang\.)?String\s*\[\s*\]\s*\{/.test(syntax.text) ? `[L${STRING};` : undefined;
    case 'new': return syntax.type.endsWith('Border') ? TYPES.Border : Object.hasOwn(MADE_TYPES, lastWord(syntax.type)) ? MADE_TYPES[lastWord(syntax.type)] : undefined;
    case 'call': return TYPES[/^(?:create\w+(?=Border$)|get(?=(?:String|Color|Font|Icon)$))(\w+)$/.exec(syntax.method.replace('getMessage', 'getString'))?.[1] ?? ''];
    default: return undefined;
  }
}
