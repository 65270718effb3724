// Writes small forms in NetBeans' format, so that a test shows only what it is about.
import { writeElement } from '@shared/text/xml-edits';

const EDITORS = 'org.netbeans.modules.form.';
const LAYOUTS = `${EDITORS}compat2.layouts.`;

export const el = (name, attributes = {}, ...children) => ({ name, attributes, children: children.flat().filter(Boolean) });
const section = (name, children) => children.length > 0 && el(name, {}, children);
const fullName = (name) => (name.includes('.') ? name : `javax.swing.${name}`);

/** A value that a property editor stores as a child element. */
export const stored = (type, editor, child, attributes = {}) => ({ type, editor: `org.netbeans.${editor}`, child, ...attributes });
export const color = (red, green, blue) => stored('java.awt.Color', 'beaninfo.editors.ColorEditor', el('Color', { blue, green, red, type: 'rgb' }));
export const font = (name, style, size) => stored('java.awt.Font', 'beaninfo.editors.FontEditor', el('Font', { name, size, style }));
export const size = (width, height) => stored('java.awt.Dimension', 'beaninfo.editors.DimensionEditor', el('Dimension', { value: `[${width}, ${height}]` }));
export const image = (name, iconType = 3) => stored('javax.swing.Icon', 'modules.form.editors2.IconEditor', el('Image', { iconType, name }));
export const code = (type, java) => stored(type, 'modules.form.RADConnectionPropertyEditor', el('Connection', { code: java, type: 'code' }));
export const reference = (type, name) => stored(type, `modules.form.${type.endsWith('Group') ? 'RADComponent$ButtonGroupPropertyEditor' : 'ComponentChooserEditor'}`, el('ComponentRef', { name }));
export const accelerator = (key) => stored('javax.swing.KeyStroke', 'modules.form.editors.KeyStrokeEditor', el('KeyStroke', { key }));
export const borderOf = (kind, child, attributes = {}) => el('Border', { ...attributes, info: `${EDITORS}compat2.border.${kind}BorderInfo` }, child);
export const border = (kind, child) => stored('javax.swing.border.Border', 'modules.form.editors2.BorderEditor', borderOf(kind, child));
export const items = (kind, ...values) => stored(`javax.swing.${kind}Model`, `modules.form.editors2.${kind}ModelEditor`,
  el('StringArray', { count: values.length }, values.map((value, index) => el('StringItem', { index, value }))));
export const spinner = (attributes, ...children) => stored('javax.swing.SpinnerModel', 'modules.form.editors2.SpinnerModelEditor', el('SpinnerModel', attributes, children));
export const table = (rowCount, ...columns) => stored('javax.swing.table.TableModel', 'modules.form.editors2.TableModelEditor',
  el('Table', { columnCount: columns.length, rowCount }, columns.map(([title, type = 'Object', editable = true, ...cells]) =>
    el('Column', { editable, title, type: `java.lang.${type}` }, cells.map((value) => el('Data', { value }))))));
export const bundled = (bundle, key, replaceFormat = 'java.util.ResourceBundle.getBundle("{bundleNameSlashes}").getString("{key}")') =>
  stored('java.lang.String', 'modules.i18n.form.FormI18nStringEditor', el('ResourceString', { bundle: `${bundle}.properties`, key, replaceFormat }));

const PLAIN = { string: 'java.lang.String', boolean: 'boolean', number: 'int' };

export function property(name, value, tag = 'Property') {
  if (typeof value !== 'object') return el(tag, { name, type: PLAIN[typeof value], value });
  const { child, ...attributes } = value;
  return el(tag, { name, ...attributes }, child);
}

const properties = (values = {}) => Object.entries(values).map(([name, value]) => property(name, value));
const auxValue = ([name, value]) => el('AuxValue', { name, type: `java.lang.${{ string: 'String', boolean: 'Boolean', number: 'Integer' }[typeof value]}`, value });

export const on = (listener, event, handler, eventType = listener.replace('Listener', 'Event')) =>
  el('EventHandler', { event, listener, parameters: eventType, handler });
export const onAction = (handler) => on('java.awt.event.ActionListener', 'actionPerformed', handler);

function body({ set, accessible, synthetic = {}, events = [], aux = {}, at, layout, children = [], extra = [] }) {
  return [
    section('Properties', properties(set)),
    extra,
    section('AccessibilityProperties', properties(accessible)),
    section('SyntheticProperties', Object.entries(synthetic).map(([name, value]) => property(name, value, 'SyntheticProperty'))),
    section('Events', events),
    section('AuxValues', Object.entries(aux).map(auxValue)),
    at && el('Constraints', {}, at),
    layout,
    section('SubComponents', children),
  ].flat();
}

export function bean(className, name, options = {}) {
  const tag = options.tag ?? (options.layout || options.children ? 'Container' : 'Component');
  return el(tag, { class: fullName(className), name }, body(options));
}

export const label = (name, text, options = {}) => bean('JLabel', name, { ...options, set: { text, ...options.set } });
export const button = (name, text, options = {}) => bean('JButton', name, { ...options, set: { text, ...options.set } });
export const menu = (className, name, options) => bean(className, name, { ...options, tag: options.children ? 'Menu' : 'MenuItem' });

const layoutClass = (kind) => (kind.endsWith('Pane') ? `${LAYOUTS}support.${kind}SupportLayout` : `${LAYOUTS}Design${kind}Layout`);
export const layout = (kind, values) => el('Layout', { class: layoutClass(kind) }, properties(values));
export const constraint = (kind, attributes, ...children) =>
  el('Constraint', { layoutClass: layoutClass(kind), value: `${layoutClass(kind)}$${kind}ConstraintsDescription` }, el(`${kind}Constraints`, attributes, children));
export const side = (direction) => constraint('Border', { direction });
export const bounds = (x, y, width, height) => constraint('Absolute', { x, y, width, height });
export const tab = (title) => constraint('JTabbedPane', { tabName: title }, property('tabTitle', title));
export const cell = (gridX, gridY, values = {}) => constraint('GridBag', {
  gridX, gridY, gridWidth: 1, gridHeight: 1, fill: 0, ipadX: 0, ipadY: 0, insetsTop: 0, insetsLeft: 0, insetsBottom: 0, insetsRight: 0, anchor: 10, weightX: '0.0', weightY: '0.0', ...values,
});
export const scrolled = (name, child, options = {}) => bean('JScrollPane', name, { ...options, layout: layout('JScrollPane'), children: [child] });

const ALIGNMENT = { leading: 0, trailing: 1, center: 2, baseline: 3 };
export const seq = (...members) => el('Group', { type: 102, attributes: 0 }, members);
export const par = (alignment, ...members) => el('Group', { type: 103, groupAlignment: ALIGNMENT[alignment], attributes: 0 },
  members.map((member) => (member.name === 'EmptySpace' ? member : { ...member, attributes: { alignment: ALIGNMENT[alignment], ...member.attributes } })));
export const fixed = (id, pref, more = {}) => el('Component', { id, min: -2, pref, max: -2, ...more, attributes: 0 });
export const stretch = (id, pref) => el('Component', { id, pref, max: 32767, attributes: 0 });
/** A number of pixels, the name of a preferred gap, or the related one. */
export const gap = (wide) => el('EmptySpace', typeof wide === 'number' ? { min: -2, pref: wide, max: -2, attributes: 0 } : { type: wide, max: -2, attributes: 0 });
export const spring = (pref) => el('EmptySpace', { pref, max: 32767, attributes: 0 });
export const freeDesign = (...trees) => el('Layout', {}, trees.map((tree, dim) => el('DimensionLayout', { dim }, tree.attributes.type === 103 ? tree : par('leading', tree))));

const SETTINGS = {
  autoResourcing: 0, autoSetComponentName: false, generateFQN: true, generateMnemonicsCode: false, i18nAutoMode: false,
  layoutCodeTarget: 1, listenerGenerationStyle: 0, variablesLocal: false, variablesModifier: 2,
};

export function formXml({ base = 'JPanel', others = [], settings = {}, version = '1.9', ...options }) {
  const aux = { ...Object.fromEntries(Object.entries({ ...SETTINGS, ...settings }).map(([name, value]) => [`FormSettings_${name}`, value])), ...options.aux };
  const root = el('Form', { version: '1.3', maxVersion: version, type: `${EDITORS}forminfo.${base}FormInfo` }, section('NonVisualComponents', others), body({ ...options, aux }));
  return `<?xml version="1.0" encoding="UTF-8" ?>\n\n${writeElement(root, '', '\n')}\n`;
}

/** A form's class with empty guarded blocks. */
export function emptyJava(className, { base = 'JPanel', packageName = 'demo', members = '' } = {}) {
  return `package ${packageName};

public class ${className} extends ${base.startsWith('J') ? `javax.swing.${base}` : `java.awt.${base}`} {

    public ${className}() {
        initComponents();
    }

    // <editor-fold defaultstate="collapsed" desc="Generated Code">//GEN-BEGIN:initComponents
    }// </editor-fold>//GEN-END:initComponents
${members}
    // Variables declaration - do not modify//GEN-BEGIN:variables
    // End of variables declaration//GEN-END:variables
}
`;
}
