/**
 * The JDK's components, so that forms can be read, generated and edited with no JVM. A test checks it against a real one.
 *
 * Each class has its superclass and the properties that it adds or overrides, as `name:type=default`. A `*` marks those that
 * NetBeans lists, and so writes, first. A default is given only where no look and feel changes it.
 * Names without a package are in javax.swing.
 */
export const CATALOGUE: Record<string, [superclass: string, properties: string]> = {
  'java.awt.Component': ['', `*background:Color *font:Font *foreground:Color cursor:Cursor enabled:boolean=true focusable:boolean=true
    maximumSize:Dimension minimumSize:Dimension name:String preferredSize:Dimension`],
  'java.awt.Container': ['java.awt.Component', ''],
  'java.awt.Panel': ['java.awt.Container', ''],
  'java.applet.Applet': ['java.awt.Panel', ''],
  'java.awt.ScrollPane': ['java.awt.Container', ''],
  'java.awt.Canvas': ['java.awt.Component', ''],
  'java.awt.Choice': ['java.awt.Component', ''],
  'java.awt.List': ['java.awt.Component', 'multipleMode:boolean=false'],
  'java.awt.Scrollbar': ['java.awt.Component', 'maximum:int=100 minimum:int=0 orientation:int=1 value:int=0'],
  'java.awt.Label': ['java.awt.Component', 'alignment:int=0 text:String='],
  'java.awt.Button': ['java.awt.Component', 'actionCommand:String label:String='],
  'java.awt.Checkbox': ['java.awt.Component', 'label:String state:boolean=false'],
  'java.awt.TextComponent': ['java.awt.Component', 'editable:boolean=true text:String='],
  'java.awt.TextField': ['java.awt.TextComponent', 'columns:int=0'],
  'java.awt.TextArea': ['java.awt.TextComponent', 'columns:int=0 rows:int=0'],
  'java.awt.MenuComponent': ['', 'font:Font name:String'],
  'java.awt.MenuBar': ['java.awt.MenuComponent', ''],
  'java.awt.MenuItem': ['java.awt.MenuComponent', 'enabled:boolean=true label:String='],
  'java.awt.CheckboxMenuItem': ['java.awt.MenuItem', 'state:boolean=false'],
  'java.awt.Menu': ['java.awt.MenuItem', ''],
  'java.awt.PopupMenu': ['java.awt.Menu', ''],
  'java.awt.Window': ['java.awt.Container', 'alwaysOnTop:boolean=false background:Color font:Font foreground:Color locationByPlatform:boolean=false type:WindowType=NORMAL'],
  'java.awt.Frame': ['java.awt.Window', '*title:String= resizable:boolean=true undecorated:boolean=false'],
  'java.awt.Dialog': ['java.awt.Window', '*title:String= modal:boolean=false modalityType:ModalityType=MODELESS resizable:boolean=true undecorated:boolean=false'],
  JFrame: ['java.awt.Frame', '*defaultCloseOperation:int=1'],
  JDialog: ['java.awt.Dialog', '*defaultCloseOperation:int=1'],
  JWindow: ['java.awt.Window', ''],
  JApplet: ['java.applet.Applet', ''],
  JComponent: ['java.awt.Container', `*toolTipText:String alignmentX:float alignmentY:float autoscrolls:boolean border:Border doubleBuffered:boolean
    opaque:boolean requestFocusEnabled:boolean`],
  JPanel: ['JComponent', '*border:Border font:Font'],
  JLabel: ['JComponent', `*displayedMnemonic:int=0 *horizontalAlignment:int=10 *icon:Icon *labelFor:Component *text:String= *verticalAlignment:int=0
    disabledIcon:Icon horizontalTextPosition:int=11 iconTextGap:int=4 verticalTextPosition:int=0`],
  AbstractButton: ['JComponent', `*action:Action *icon:Icon *mnemonic:int=0 *text:String= actionCommand:String borderPainted:boolean contentAreaFilled:boolean=true
    disabledIcon:Icon focusPainted:boolean horizontalAlignment:int horizontalTextPosition:int=11 iconTextGap:int margin:Insets pressedIcon:Icon
    rolloverEnabled:boolean rolloverIcon:Icon selected:boolean=false selectedIcon:Icon verticalAlignment:int=0 verticalTextPosition:int=0`],
  JButton: ['AbstractButton', 'defaultCapable:boolean=true'],
  JToggleButton: ['AbstractButton', '*selected:boolean=false'],
  JCheckBox: ['JToggleButton', 'icon:Icon borderPaintedFlat:boolean=false'],
  JRadioButton: ['JToggleButton', 'icon:Icon'],
  JMenuItem: ['AbstractButton', '*accelerator:KeyStroke focusable:boolean'],
  JMenu: ['JMenuItem', ''],
  JCheckBoxMenuItem: ['JMenuItem', '*selected:boolean=false'],
  JRadioButtonMenuItem: ['JMenuItem', '*selected:boolean=false'],
  JMenuBar: ['JComponent', '*border:Border borderPainted:boolean=true'],
  JPopupMenu: ['JComponent', 'label:String'],
  'text.JTextComponent': ['JComponent', `*editable:boolean=true *text:String= caretColor:Color disabledTextColor:Color dragEnabled:boolean=false margin:Insets
    selectedTextColor:Color selectionColor:Color`],
  JTextField: ['text.JTextComponent', '*columns:int=0 *horizontalAlignment:int=10 actionCommand:String'],
  JPasswordField: ['JTextField', 'echoChar:char'],
  JFormattedTextField: ['JTextField', '*formatterFactory:FormatterFactory focusLostBehavior:int=1'],
  JTextArea: ['text.JTextComponent', '*columns:int=0 *lineWrap:boolean=false *rows:int=0 *tabSize:int=8 *wrapStyleWord:boolean=false'],
  JEditorPane: ['text.JTextComponent', '*border:Border *contentType:String=text/plain'],
  JTextPane: ['JEditorPane', ''],
  JComboBox: ['JComponent', '*editable:boolean=false *maximumRowCount:int *model:ComboBoxModel *selectedIndex:int'],
  JList: ['JComponent', `*border:Border *model:ListModel *selectionMode:int=2 fixedCellHeight:int=-1 fixedCellWidth:int=-1 layoutOrientation:int=0
    selectedIndex:int=-1 selectionBackground:Color selectionForeground:Color visibleRowCount:int=8`],
  JTable: ['JComponent', `*autoCreateColumnsFromModel:boolean=true *autoCreateRowSorter:boolean=false *border:Border *model:TableModel autoResizeMode:int=2
    cellSelectionEnabled:boolean=false columnSelectionAllowed:boolean=false fillsViewportHeight:boolean=false gridColor:Color rowHeight:int
    rowSelectionAllowed:boolean=true selectionBackground:Color selectionForeground:Color showHorizontalLines:boolean showVerticalLines:boolean`],
  JTree: ['JComponent', '*border:Border *model:TreeModel editable:boolean=false rootVisible:boolean=true rowHeight:int showsRootHandles:boolean visibleRowCount:int=20'],
  JSpinner: ['JComponent', 'background:Color foreground:Color *model:SpinnerModel'],
  JSlider: ['JComponent', `*majorTickSpacing:int=0 *maximum:int=100 *minimum:int=0 *minorTickSpacing:int=0 *orientation:int=0 *paintLabels:boolean=false
    *paintTicks:boolean=false *paintTrack:boolean=true *snapToTicks:boolean=false *value:int=50 inverted:boolean=false`],
  JProgressBar: ['JComponent', `*maximum:int=100 *minimum:int=0 *orientation:int=0 *value:int=0 borderPainted:boolean=true indeterminate:boolean=false
    string:String stringPainted:boolean=false`],
  JScrollBar: ['JComponent', '*blockIncrement:int=10 *maximum:int=100 *minimum:int=0 *orientation:int=1 *unitIncrement:int=1 *value:int=0 *visibleAmount:int=10'],
  JSeparator: ['JComponent', '*orientation:int=0 focusable:boolean font:Font'],
  JToolBar$Separator: ['JSeparator', 'separatorSize:Dimension'],
  JPopupMenu$Separator: ['JSeparator', ''],
  Box$Filler: ['JComponent', ''],
  JToolBar: ['JComponent', '*border:Border *floatable:boolean=true *orientation:int=0 *rollover:boolean borderPainted:boolean=true font:Font margin:Insets'],
  JScrollPane: ['JComponent', '*border:Border *horizontalScrollBarPolicy:int=30 *verticalScrollBarPolicy:int=20 *viewportBorder:Border font:Font'],
  JSplitPane: ['JComponent', `*border:Border *dividerLocation:int *dividerSize:int *orientation:int=1 *resizeWeight:double=0.0 continuousLayout:boolean
    font:Font oneTouchExpandable:boolean`],
  JTabbedPane: ['JComponent', '*border:Border *tabLayoutPolicy:int=0 *tabPlacement:int=1 font:Font selectedIndex:int'],
  JLayeredPane: ['JComponent', '*border:Border font:Font'],
  JDesktopPane: ['JLayeredPane', 'dragMode:int=0'],
  JInternalFrame: ['JComponent', `*border:Border *closable:boolean=false *defaultCloseOperation:int=2 *iconifiable:boolean=false *maximizable:boolean=false
    *resizable:boolean=false *title:String= font:Font frameIcon:Icon visible:boolean=false`],
  JFileChooser: ['JComponent', '*dialogTitle:String *dialogType:int=0 *fileSelectionMode:int=0 controlButtonsAreShown:boolean=true multiSelectionEnabled:boolean=false'],
  JColorChooser: ['JComponent', '*color:Color'],
  JOptionPane: ['JComponent', '*messageType:int=-1 *optionType:int=-1 *wantsInput:boolean=false'],
  ButtonGroup: ['', ''],
  Timer: ['', '*delay:int *initialDelay:int *repeats:boolean=true coalesce:boolean=true'],
};

/** The full names of the catalogue's types. Others are primitive. */
export const TYPES: Record<string, string> = {
  String: 'java.lang.String', Color: 'java.awt.Color', Font: 'java.awt.Font', Cursor: 'java.awt.Cursor', Dimension: 'java.awt.Dimension',
  Insets: 'java.awt.Insets', Component: 'java.awt.Component', WindowType: 'java.awt.Window$Type', ModalityType: 'java.awt.Dialog$ModalityType',
  Border: 'javax.swing.border.Border', Icon: 'javax.swing.Icon', Action: 'javax.swing.Action', KeyStroke: 'javax.swing.KeyStroke',
  ComboBoxModel: 'javax.swing.ComboBoxModel', ListModel: 'javax.swing.ListModel', TableModel: 'javax.swing.table.TableModel',
  TreeModel: 'javax.swing.tree.TreeModel', SpinnerModel: 'javax.swing.SpinnerModel',
  FormatterFactory: 'javax.swing.JFormattedTextField$AbstractFormatterFactory',
};

/** The boolean properties whose getter starts with `get`. */
export const READ_BY_GET = new Set(`autoCreateColumnsFromModel autoCreateRowSorter autoscrolls cellSelectionEnabled columnSelectionAllowed controlButtonsAreShown
  dragEnabled fillsViewportHeight inverted lineWrap paintLabels paintTicks paintTrack rowSelectionAllowed showHorizontalLines showVerticalLines showsRootHandles
  snapToTicks state wantsInput wrapStyleWord`.split(/\s+/));
