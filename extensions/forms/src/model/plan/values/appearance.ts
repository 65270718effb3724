import { stringLiteral } from '@shared/java/source-text';
import type { XmlElement } from '@shared/text/xml';
import { checked, integerAt } from '../../form/form';
import { printExpression } from '../../java/print';
import { referenceTo } from '../context';
import { call, capitalized, construct, type Expression, field, helperValue, int, literal, NULL, source, text, untranslated } from '../plan';
import type { ValueSite } from './site';

export const channelAt = (element: XmlElement, name: string): number => parseInt(checked(element, name, /^[\da-f]{1,2}$/i, 'two hexadecimal digits'), 16);

export const AWT_COLORS = ['white', 'lightGray', 'gray', 'darkGray', 'black', 'red', 'pink', 'orange', 'yellow', 'green', 'magenta', 'cyan', 'blue'];
export const SYSTEM_COLORS = ('activeCaption activeCaptionBorder activeCaptionText control controlDkShadow controlHighlight controlLtHighlight controlShadow controlText '
  + 'desktop inactiveCaption inactiveCaptionBorder inactiveCaptionText info infoText menu menuText scrollbar text textHighlight textHighlightText '
  + 'textInactiveText textText window windowBorder windowText').split(' ');

/** The format stores a palette colour's display name, such as "Light Gray", or its name in the user's language. */
export function paletteColor(names: string[], id: string): string | undefined {
  const wanted = id.replaceAll(' ', '').toLowerCase().replace('darkshadow', 'dkshadow').replace('lighthighlight', 'lthighlight');
  return names.find((name) => name.toLowerCase() === wanted);
}

export function color(element: XmlElement, site: ValueSite): Expression {
  const { type, id = '', palette, alpha } = element.attributes;
  // A cursor is stored in an element of the same name.
  if (site.type === 'java.awt.Cursor') return cursor(id);
  if (type === 'null') return NULL;
  const channels = ['red', 'green', 'blue', ...(alpha === undefined ? [] : ['alpha'])];
  const rgb = construct('java.awt.Color', ...channels.map((name) => int(channelAt(element, name))));
  if (type !== 'palette') return rgb;
  if (palette === '3') return call(call('javax.swing.UIManager', 'getDefaults'), 'getColor', text(id));
  const name = paletteColor(palette === '2' ? SYSTEM_COLORS : AWT_COLORS, id);
  return name ? field(palette === '2' ? 'java.awt.SystemColor' : 'java.awt.Color', name) : rgb;
}

/** The format stores the JDK's display name, in the language of whoever made the form. */
const CURSORS: [RegExp, string][] = [
  [/\bhand|mano|mão|main\b|手|손|рук/i, 'HAND'],
  [/text|testo|文本|文字|テキスト|텍스트/i, 'TEXT'],
  [/wait|warte|espera|attente|attesa|vänt|等待|待機|대기/i, 'WAIT'],
  [/cross|kreuz|cruz|croix|réticule|mirino|hårkors|十字|십자/i, 'CROSSHAIR'],
  [/mov|verschieb|déplac|spost|flytt|移动|移動|이동/i, 'MOVE'],
  ...['northwest', 'northeast', 'southwest', 'southeast', 'north', 'south', 'west', 'east'].map((side): [RegExp, string] =>
    [new RegExp(side, 'i'), `${side.replace(/(n)orth|(s)outh|(w)est|(e)ast/g, '$1$2$3$4').toUpperCase()}_RESIZE`]),
];

export const cursorName = (id: string): string => CURSORS.find(([pattern]) => pattern.test(id))?.[1] ?? 'DEFAULT';
const cursor = (id: string): Expression => construct('java.awt.Cursor', field('java.awt.Cursor', `${cursorName(id)}_CURSOR`));

export function font(element: XmlElement, { lowering }: ValueSite): Expression {
  const made = construct('java.awt.Font', text(element.attributes.name ?? 'Dialog'), int(integerAt(element, 'style', 0)), int(integerAt(element, 'size')));
  return lowering.dialect.marksFonts ? untranslated(made) : made;
}

/** A font derived from the one that the component has. */
export function fontInfo(info: XmlElement, site: ValueSite): Expression | undefined {
  const [element] = info.children;
  if (!element) return undefined;
  if (info.attributes.relative !== 'true') return font(element, site);
  const base = call(referenceTo(site.lowering.owner), `get${capitalized(site.name)}`);
  const getter = printExpression(base);
  const { bold, italic, relativeSize } = element.attributes;
  const size = integerAt(element, 'size');
  const change = (to: string | undefined, name: string): string => (to === undefined ? '' : `${to === 'true' ? ' | ' : ' & ~'}java.awt.Font.${name}`);
  const slanted = italic === undefined ? `${getter}.getStyle()` : `(${getter}.getStyle()${change(italic, 'ITALIC')})`;
  const style = (bold ?? italic) === undefined ? undefined : slanted + change(bold, 'BOLD');
  const grown = size === 0 ? undefined : `${getter}.getSize()${size > 0 ? '+' : ''}${size}${style ? '' : 'f'}`;
  const args = [style, relativeSize === 'true' ? grown : `${style ? '' : '(float)'}${size}`].filter(Boolean);
  const flag = (value: string | undefined): Expression => (value === undefined ? NULL : literal('boolean', value === 'true'));
  const preview = helperValue('derivedFont', base, flag(bold), flag(italic), int(size), flag(relativeSize ?? 'false'));
  return source(args.length > 0 ? `${getter}.deriveFont(${args.join(', ')})` : getter, preview);
}

export function image(element: XmlElement): Expression {
  const { iconType, name = '' } = element.attributes;
  if (iconType === '1') {
    const java = ['new javax.swing.JLabel() {', 'public javax.swing.Icon getIcon() {', 'try {', 'return new javax.swing.ImageIcon(', `new java.net.URL(${stringLiteral(name)})`,
      ');', '} catch (java.net.MalformedURLException e) {', '}', 'return null;', '}', '}.getIcon()'];
    return source(java.join('\n'), { source: 'image', from: 'url', name });
  }
  if (iconType === '2') return untranslated(source(`new javax.swing.ImageIcon(${stringLiteral(name)})`, { source: 'image', from: 'file', name }));
  if (iconType !== '3') return NULL;
  const path = name.startsWith('/') ? name : `/${name}`;
  return untranslated(source(`new javax.swing.ImageIcon(getClass().getResource(${stringLiteral(path)}))`, { source: 'image', from: 'classPath', name: path }));
}

export function keyStroke(element: XmlElement, { lowering }: ValueSite): Expression {
  const parts = checked(element, 'key', /^\w+(\+\w+)*$/, 'a key such as Ctrl+S').toUpperCase().split('+');
  const modifiers = ['ALT', 'SHIFT', 'CTRL', 'META'].filter((name) => parts.slice(0, -1).includes(name));
  const mask = modifiers.map((name) => `java.awt.event.InputEvent.${name}${lowering.dialect.downMasks ? '_DOWN' : ''}_MASK`).join(' | ') || '0';
  const preview = call('javax.swing.KeyStroke', 'getKeyStroke', text([...modifiers.map((name) => name.toLowerCase()), parts.at(-1)].join(' ')));
  return source(`javax.swing.KeyStroke.getKeyStroke(java.awt.event.KeyEvent.VK_${parts.at(-1)}, ${mask})`, preview);
}
