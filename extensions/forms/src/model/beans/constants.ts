import { isA } from './classes';

/** The named values of an `int` property or argument, and the class that declares them. */
export interface Constants {
  owner: string;
  names: Record<string, number>;
}

const of = (owner: string, names: Record<string, number>): Constants => ({ owner: owner.startsWith('java.') ? owner : `javax.swing.${owner}`, names });
const numbered = (names: string, first = 0): Record<string, number> => Object.fromEntries(names.split(' ').map((name, index) => [name, first + index]));

const ACROSS = { LEFT: 2, CENTER: 0, RIGHT: 4, LEADING: 10, TRAILING: 11 };
const DOWN = of('SwingConstants', { TOP: 1, CENTER: 0, BOTTOM: 3 });
const ORIENTATIONS = numbered('HORIZONTAL VERTICAL');
const CLOSING = 'DO_NOTHING_ON_CLOSE HIDE_ON_CLOSE DISPOSE_ON_CLOSE';

/** By property name: the first entry whose class fits, or that names none, counts. */
const PROPERTY_CONSTANTS: Record<string, [className: string, constants: Constants][]> = {
  horizontalAlignment: [['JTextField', of('JTextField', ACROSS)], ['', of('SwingConstants', ACROSS)]],
  horizontalTextPosition: [['', of('SwingConstants', ACROSS)]],
  verticalAlignment: [['', DOWN]],
  verticalTextPosition: [['', DOWN]],
  defaultCloseOperation: [['JFrame', of('WindowConstants', numbered(`${CLOSING} EXIT_ON_CLOSE`))], ['', of('WindowConstants', numbered(`${CLOSING} EXIT_ON_CLOSE`))]],
  orientation: [
    ['JSplitPane', of('JSplitPane', numbered('VERTICAL_SPLIT HORIZONTAL_SPLIT'))], ['JScrollBar', of('JScrollBar', ORIENTATIONS)], ['JSlider', of('JSlider', ORIENTATIONS)],
    ['JSeparator', of('SwingConstants', ORIENTATIONS)], ['JToolBar', of('SwingConstants', ORIENTATIONS)], ['JProgressBar', of('SwingConstants', ORIENTATIONS)],
    ['java.awt.Scrollbar', of('java.awt.Scrollbar', ORIENTATIONS)],
  ],
  alignment: [['java.awt.Label', of('java.awt.Label', numbered('LEFT CENTER RIGHT'))]],
  horizontalScrollBarPolicy: [['', of('ScrollPaneConstants', numbered('HORIZONTAL_SCROLLBAR_AS_NEEDED HORIZONTAL_SCROLLBAR_NEVER HORIZONTAL_SCROLLBAR_ALWAYS', 30))]],
  verticalScrollBarPolicy: [['', of('ScrollPaneConstants', numbered('VERTICAL_SCROLLBAR_AS_NEEDED VERTICAL_SCROLLBAR_NEVER VERTICAL_SCROLLBAR_ALWAYS', 20))]],
  selectionMode: [['JList', of('ListSelectionModel', numbered('SINGLE_SELECTION SINGLE_INTERVAL_SELECTION MULTIPLE_INTERVAL_SELECTION'))]],
  layoutOrientation: [['JList', of('JList', numbered('VERTICAL VERTICAL_WRAP HORIZONTAL_WRAP'))]],
  autoResizeMode: [['', of('JTable', numbered('AUTO_RESIZE_OFF AUTO_RESIZE_NEXT_COLUMN AUTO_RESIZE_SUBSEQUENT_COLUMNS AUTO_RESIZE_LAST_COLUMN AUTO_RESIZE_ALL_COLUMNS'))]],
  tabPlacement: [['', of('JTabbedPane', numbered('TOP LEFT BOTTOM RIGHT', 1))]],
  tabLayoutPolicy: [['', of('JTabbedPane', numbered('WRAP_TAB_LAYOUT SCROLL_TAB_LAYOUT'))]],
  dialogType: [['JFileChooser', of('JFileChooser', numbered('OPEN_DIALOG SAVE_DIALOG CUSTOM_DIALOG'))]],
  fileSelectionMode: [['JFileChooser', of('JFileChooser', numbered('FILES_ONLY DIRECTORIES_ONLY FILES_AND_DIRECTORIES'))]],
  focusLostBehavior: [['', of('JFormattedTextField', numbered('COMMIT COMMIT_OR_REVERT REVERT PERSIST'))]],
  dragMode: [['JDesktopPane', of('JDesktopPane', numbered('LIVE_DRAG_MODE OUTLINE_DRAG_MODE'))]],
  debugGraphicsOptions: [['', of('DebugGraphics', { NONE_OPTION: -1, LOG_OPTION: 1, FLASH_OPTION: 2, BUFFERED_OPTION: 4 })]],
};

export function constantsFor(component: { likeness: string }, property: string): Constants | undefined {
  if (!Object.hasOwn(PROPERTY_CONSTANTS, property)) return undefined;
  return PROPERTY_CONSTANTS[property]?.find(([name]) => name === '' || isA(component, name.startsWith('java.') ? name : `javax.swing.${name}`))?.[1];
}

export const nameOfConstant = ({ names }: Constants, value: number): string | undefined => Object.keys(names).find((name) => names[name] === value);

export const SELECTION_MODES = of('ListSelectionModel', numbered('SINGLE_SELECTION SINGLE_INTERVAL_SELECTION MULTIPLE_INTERVAL_SELECTION'));
export const FLOW_ALIGNMENTS = of('java.awt.FlowLayout', numbered('LEFT CENTER RIGHT LEADING TRAILING'));
export const BOX_AXES = of('BoxLayout', numbered('X_AXIS Y_AXIS LINE_AXIS PAGE_AXIS'));
export const LAYERS = of('JLayeredPane', { DEFAULT_LAYER: 0, PALETTE_LAYER: 100, MODAL_LAYER: 200, POPUP_LAYER: 300, DRAG_LAYER: 400 });
export const GRID_SPANS = of('java.awt.GridBagConstraints', numbered('RELATIVE REMAINDER', -1));
export const GRID_FILLS = of('java.awt.GridBagConstraints', numbered('NONE BOTH HORIZONTAL VERTICAL'));
export const GRID_ANCHORS = of('java.awt.GridBagConstraints', {
  ...numbered('CENTER NORTH NORTHEAST EAST SOUTHEAST SOUTH SOUTHWEST WEST NORTHWEST', 10),
  ...numbered('PAGE_START PAGE_END LINE_START LINE_END FIRST_LINE_START FIRST_LINE_END LAST_LINE_START LAST_LINE_END', 19),
  ...Object.fromEntries(['', 'ABOVE_', 'BELOW_'].flatMap((side) => ['', '_LEADING', '_TRAILING'].map((end) => `${side}BASELINE${end}`)).map((name, index) => [name, 256 * (index + 1)])),
});
export const BEVELS = of('border.BevelBorder', numbered('RAISED LOWERED'));
export const ETCHINGS = of('border.EtchedBorder', numbered('RAISED LOWERED'));
export const TITLE_JUSTIFICATIONS = of('border.TitledBorder', numbered('DEFAULT_JUSTIFICATION LEFT CENTER RIGHT LEADING TRAILING'));
export const TITLE_POSITIONS = of('border.TitledBorder', numbered('DEFAULT_POSITION ABOVE_TOP TOP BELOW_TOP ABOVE_BOTTOM BOTTOM BELOW_BOTTOM'));
export const CALENDAR_FIELDS = of('java.util.Calendar', numbered(
  'ERA YEAR MONTH WEEK_OF_YEAR WEEK_OF_MONTH DAY_OF_MONTH DAY_OF_YEAR DAY_OF_WEEK DAY_OF_WEEK_IN_MONTH AM_PM HOUR HOUR_OF_DAY MINUTE SECOND MILLISECOND'));

/** The values of the JDK's enum types that components use. */
export const ENUMS: Record<string, string[]> = {
  'java.awt.Window$Type': ['NORMAL', 'UTILITY', 'POPUP'],
  'java.awt.Dialog$ModalityType': ['MODELESS', 'DOCUMENT_MODAL', 'APPLICATION_MODAL', 'TOOLKIT_MODAL'],
  'java.awt.Dialog$ModalExclusionType': ['NO_EXCLUDE', 'APPLICATION_EXCLUDE', 'TOOLKIT_EXCLUDE'],
  'javax.swing.DropMode': ['USE_SELECTION', 'ON', 'INSERT', 'INSERT_ROWS', 'INSERT_COLS', 'ON_OR_INSERT', 'ON_OR_INSERT_ROWS', 'ON_OR_INSERT_COLS'],
};
