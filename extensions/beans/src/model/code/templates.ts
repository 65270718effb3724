// New source files: a bean, and a listener with its event.
import { block, DEFAULT_STYLE, layOut, type Style } from './style';

export const BEAN_KINDS = ['plain', 'panel', 'component'] as const;
export type BeanKind = (typeof BEAN_KINDS)[number];

export interface NewFile {
  packageName: string;
  imports: string[];
  doc: string;
  head: string;
  /** Lines as `layOut` takes them. */
  members: string[];
}

export function javaFile({ packageName, imports, doc, head, members }: NewFile, style: Style): string {
  const [opening, body] = [layOut([`${head} {`], style, ''), layOut(members, style, style.unit)];
  const importLines = imports.toSorted().map((name) => `import ${name};`);
  const lines = [...packageName ? [`package ${packageName};`, ''] : [], ...importLines, '', `/** ${doc} */`, ...opening, '', ...body, '}', ''];
  return lines.join(style.lineEnd);
}

const SERIAL_VERSION = 'private static final long serialVersionUID = 1L;';

/** A class that is a bean already, with one bound property to follow. */
export function newBean(packageName: string, name: string, kind: BeanKind, style = DEFAULT_STYLE): string {
  const isPlain = kind === 'plain';
  const forward = (verb: string): string[] =>
    ['', ...block(`public void ${verb}PropertyChangeListener(PropertyChangeListener listener)`,
      [`changeSupport.${verb}PropertyChangeListener(listener);`])];
  const superclass = kind === 'panel' ? 'JPanel' : 'JComponent';
  const painting = ['', '@Override', ...block('protected void paintComponent(Graphics graphics)', [
    'super.paintComponent(graphics);', 'graphics.setColor(getForeground());', 'graphics.drawString(String.valueOf(title), 8, getHeight() / 2 + 4);',
  ])];
  return javaFile({
    packageName,
    imports: isPlain
      ? ['java.beans.PropertyChangeListener', 'java.beans.PropertyChangeSupport', 'java.io.Serializable']
      : ['java.awt.Dimension', 'java.awt.Graphics', `javax.swing.${superclass}`],
    doc: 'A JavaBean.',
    head: `public class ${name} ${isPlain ? 'implements Serializable' : `extends ${superclass}`}`,
    members: [
      SERIAL_VERSION, 'public static final String PROP_TITLE = "title";', '',
      ...isPlain ? ['private final PropertyChangeSupport changeSupport = new PropertyChangeSupport(this);'] : [],
      `private String title = "${name}";`, '',
      ...block(`public ${name}()`, isPlain ? [] : ['setPreferredSize(new Dimension(160, 40));']), '',
      ...block('public String getTitle()', ['return title;']), '',
      ...block('public void setTitle(String title)', [
        'String oldTitle = this.title;', 'this.title = title;', `${isPlain ? 'changeSupport.' : ''}firePropertyChange(PROP_TITLE, oldTitle, title);`,
        ...isPlain ? [] : ['repaint();'],
      ]),
      ...isPlain ? [...forward('add'), ...forward('remove')] : painting,
    ],
  }, style);
}

export const newListener = (packageName: string, base: string, method: string, style: Style): string => javaFile({
  packageName, imports: ['java.util.EventListener'], doc: `Hears of each {@link ${base}Event}.`,
  head: `public interface ${base}Listener extends EventListener`, members: [`void ${method}(${base}Event event);`],
}, style);

export const newEvent = (packageName: string, base: string, style: Style): string => javaFile({
  packageName, imports: ['java.util.EventObject'], doc: `What a {@link ${base}Listener} is told.`,
  head: `public class ${base}Event extends EventObject`,
  members: [SERIAL_VERSION, '', ...block(`public ${base}Event(Object source)`, ['super(source);'])],
}, style);
