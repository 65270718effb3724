import path from 'node:path';
import { formatFont, parseFont } from '@shared/platform/font-text';
import { UserError } from '@shared/text/problems';
import type { NewElement } from '@shared/text/xml-edits';
import { storable } from '../edit/value-types';
import { AWT_COLORS, paletteColor, SYSTEM_COLORS } from '../plan/values/appearance';
import type { StoredElement } from './editor';
import { childOf, choice, elementFor, input, type OwnEditor, type OwnSubject, storedBy, storeText, wholeAt } from './parts';

const AWT_RGB = ['ffffff', 'c0c0c0', '808080', '404040', '000000', 'ff0000', 'ffafaf', 'ffc800', 'ffff00', '00ff00', 'ff00ff', '00ffff', '0000ff'];
const LOOK_COLORS = ['Panel.background', 'Label.foreground', 'Label.disabledForeground', 'Button.background', 'Separator.foreground', 'TextField.background',
  'TextField.inactiveBackground', 'List.selectionBackground', 'List.selectionForeground', 'Table.gridColor', 'ToolTip.background'];

/** What a colour's field suggests: AWT's names, the system's, and keys of the look and feel. */
export const COLOR_NAMES = [...AWT_COLORS, ...SYSTEM_COLORS, ...LOOK_COLORS];

export function colorText({ attributes }: StoredElement): string {
  const { type, palette, id = '' } = attributes;
  const name = type !== 'palette' ? undefined : palette === '3' ? id : paletteColor(palette === '2' ? SYSTEM_COLORS : AWT_COLORS, id);
  return type === 'null' ? '' : name ?? `#${['red', 'green', 'blue'].map((channel) => attributes[channel]?.padStart(2, '0')).join('')}`;
}

export function colorElement(subject: OwnSubject, text: string): NewElement | undefined {
  const [awt, system] = [paletteColor(AWT_COLORS, text), paletteColor(SYSTEM_COLORS, text)];
  const id = awt ?? system ?? (/^[A-Za-z]\w*(\.\w+)+$/.test(text.trim()) ? text.trim() : undefined);
  if (!id) return elementFor(subject, text, 'java.awt.Color');
  const { blue, green, red } = elementFor(subject, AWT_RGB[AWT_COLORS.indexOf(id)] ?? '000', 'java.awt.Color')?.attributes ?? {};
  return { name: 'Color', attributes: { blue, green, id, palette: awt ? 1 : system ? 2 : 3, red, type: 'palette' } };
}

export const color: OwnEditor = {
  read(subject) {
    const [, ...channels] = /^new java\.awt\.Color\((\d+), (\d+), (\d+), (\d+)\)$/.exec(subject.code ?? '') ?? [];
    if (channels.length > 0) return { alpha: channels.pop(), color: `#${channels.map((each) => Number(each).toString(16).padStart(2, '0')).join('')}` };
    const stored = childOf(subject, 'Color');
    return stored ? { color: colorText(stored) } : undefined;
  },
  fields: (_values, { text }) => [
    input('color', 'color', 'Colour', { options: COLOR_NAMES, initial: /^#\w{6}/.exec(text)?.[0] }),
    input('number', 'alpha', 'Opacity (0 to 255)', { initial: '255' }),
    { kind: 'note', label: 'Also a name such as red or control, or a key of the look and feel such as Panel.background.' },
  ],
  write(values, subject) {
    const [child, alpha] = [colorElement(subject, values.color ?? ''), wholeAt(values, 'alpha', 'Opacity')];
    if (!child || alpha === 255) return { stored: child && { editor: 'org.netbeans.beaninfo.editors.ColorEditor', child } };
    if (alpha < 0 || alpha > 255 || Number(child.attributes?.palette) > 1) throw new UserError('The opacity goes from 0 to 255, and needs a fixed colour.');
    // The format has no place for an opacity.
    return { stored: { code: `new java.awt.Color(${[...['red', 'green', 'blue'].map((name) => parseInt(String(child.attributes?.[name]), 16)), alpha].join(', ')})` } };
  },
};

export const font: OwnEditor = {
  read(subject) {
    const info = childOf(subject, 'FontInfo');
    const { name, size, style } = (childOf(subject, 'Font') ?? (info?.attributes.relative === 'true' ? undefined : info?.children[0]))?.attributes ?? {};
    return name === undefined ? undefined : { family: name, size, bold: String((Number(style) & 1) > 0), italic: String((Number(style) & 2) > 0) };
  },
  fields(_values, { text, fonts }) {
    const { family, size, bold, italic } = parseFont(text) ?? { family: 'Dialog', size: 12, bold: false, italic: false };
    return [
      input('text', 'family', 'Family', { options: fonts, initial: family }), input('number', 'size', 'Size', { initial: String(size) }),
      input('boolean', 'bold', 'Bold', { initial: String(bold) }), input('boolean', 'italic', 'Italic', { initial: String(italic) }),
    ];
  },
  write: (values, subject) => ({
    stored: storeText(subject, formatFont({ family: values.family ?? '', size: wholeAt(values, 'size', 'Size'), bold: values.bold === 'true', italic: values.italic === 'true' })),
  }),
};

const STYLE_CHANGES: Record<string, string | undefined> = { 'As it is': undefined, On: 'true', Off: 'false' };

/** Follows the look and feel's font. */
export const derivedFont: OwnEditor = {
  read(subject) {
    const info = childOf(subject, 'FontInfo');
    if (info?.attributes.relative !== 'true') return undefined;
    const { bold, italic, size, relativeSize = 'false' } = info.children[0]?.attributes ?? {};
    const labelOf = (change: string | undefined): string | undefined => Object.keys(STYLE_CHANGES).find((label) => STYLE_CHANGES[label] === change);
    return { size, relativeSize, bold: labelOf(bold), italic: labelOf(italic) };
  },
  fields: () => [
    choice('bold', 'Bold', Object.keys(STYLE_CHANGES)), choice('italic', 'Italic', Object.keys(STYLE_CHANGES)),
    input('number', 'size', 'Size', { initial: '0' }), input('boolean', 'relativeSize', 'Add the size to the default one', { initial: 'true' }),
  ],
  write(values, { component, property }) {
    const [bold, italic] = [STYLE_CHANGES[values.bold ?? ''], STYLE_CHANGES[values.italic ?? '']];
    const attributes = { bold, component, italic, property, relativeSize: values.relativeSize, size: wholeAt(values, 'size', 'Size') };
    return { stored: storedBy('editors2.FontEditor', { name: 'FontInfo', attributes: { relative: true }, children: [{ name: 'Font', attributes }] }) };
  },
};

/** In the order of the format's `iconType`. */
const IMAGE_SOURCES = ['No icon', 'URL', 'File', 'Class path'];

export const icon: OwnEditor = {
  read(subject) {
    const { iconType, name } = childOf(subject, 'Image')?.attributes ?? {};
    return iconType === undefined ? undefined : { source: IMAGE_SOURCES[Number(iconType)], name: iconType === '0' ? '' : name };
  },
  fields: ({ source = 'Class path' }, { pair }) => [
    choice('source', 'From', IMAGE_SOURCES.toReversed()),
    ...(source === 'Class path' ? [input('file', 'name', 'Image', { options: pair.resources.namesEndingIn(['.png', '.gif', '.jpg', '.jpeg']), placeholder: '/icons/open.png' })] : []),
    ...(source === 'File' ? [input('file', 'name', 'File'), { kind: 'note' as const, label: 'The program will look for this path on every machine. The class path travels with it.' }] : []),
    ...(source === 'URL' ? [input('text', 'name', 'URL'), { kind: 'note' as const, label: 'The program downloads it. The designer does not.' }] : []),
  ],
  write({ source = '', name = '' }, subject) {
    if (source === 'Class path') return { stored: storeText(subject, name, 'javax.swing.Icon') };
    if (source === 'URL' && !URL.canParse(name)) throw new UserError('Give a whole URL, such as https://example.com/logo.png.');
    const iconType = IMAGE_SOURCES.indexOf(source);
    return { stored: iconType > 0 && name === '' ? undefined : storedBy('editors2.IconEditor', { name: 'Image', attributes: { iconType, name: iconType === 0 ? 'null' : storable(name) } }) };
  },
  picked(file, { pair }) {
    const relative = pair.resources.roots.map((root) => path.relative(root, file)).find((each) => !each.startsWith('..') && !path.isAbsolute(each));
    return relative ? { source: 'Class path', name: `/${relative.replaceAll(path.sep, '/')}` } : { source: 'File', name: file };
  },
};
