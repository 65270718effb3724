/** What the generated code depends on beside the form: its class, and the habits of the NetBeans that wrote it. */
export interface Dialect {
  className: string;
  packageName: string;
  /** What the file imports: classes, and packages with `.*`. */
  imports: readonly string[];
  /** `new JList<>()`, not `new JList<String>()`. */
  diamonds: boolean;
  /** `// NOI18N` after a font. */
  marksFonts: boolean;
  /** `CTRL_DOWN_MASK`, not `CTRL_MASK`. */
  downMasks: boolean;
  /** A window is centred by arithmetic on the screen's size. */
  centresByArithmetic: boolean;
  /** Table columns are set up inside `if (getColumnCount() > 0)`. */
  guardsColumns: boolean;
  /** `Integer.valueOf(1)` in spinner models with an open end. */
  boxesSpinnerValues: boolean;
  /** Borders come from `BorderFactory`, not from their constructors. */
  borderFactory: boolean;
  /** A text from `ResourceBundle.getBundle` is read through one `bundle` variable. */
  sharesBundles: boolean;
  /** A container's layout, and the form's accessibility, come before its other properties and its children. */
  layoutFirst: boolean;
  /** A pane that is stored with the old layered layout gets a child's layer in `add`. */
  layersInAdd: boolean;
  /** `setLayer` follows the code that places the children. */
  layersLast: boolean;
  /** A text of the project's bundles, where it can be read. */
  bundleText: (bundle: string, key: string) => string | undefined;
  /** The Swing Application Framework's application class. */
  application: () => string | undefined;
  /** The name of the inner class that dispatches events. */
  listenerClass: string;
  /** The present guarded code, which alone records a few things that NetBeans measured or chose. */
  existingCode: string;
  /** The sizes that this code gives a component on one axis, such as `DEFAULT_SIZE,120,MAX_VALUE`; empty for none. */
  writtenSizes: (name: string, horizontal: boolean) => string | undefined;
}
