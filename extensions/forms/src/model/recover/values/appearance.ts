import { allOf, argumentsOfNew, callTo, integerIn, isNull, lastWord, nameIn, stringIn } from '../code/syntax';
import { edited, type StoredValue, type ValueReader } from './stored';

const AWT_COLORS: Record<string, number> = {
  white: 0xffffff, lightGray: 0xc0c0c0, gray: 0x808080, darkGray: 0x404040, black: 0, red: 0xff0000, pink: 0xffafaf, orange: 0xffc800, yellow: 0xffff00,
  green: 0x00ff00, magenta: 0xff00ff, cyan: 0x00ffff, blue: 0x0000ff,
};
/** A colour of the system or the look and feel is stored with the value that it had, which the code does not tell. */
const UNKNOWN_COLOR = 0xc0c0c0;

const spaced = (name: string): string => name.replace(/[A-Z]/g, ' $&').replace(/^./, (first) => first.toUpperCase());

function storedColor([red, green, blue, alpha]: number[], id?: string, palette?: number): StoredValue {
  const hex = (channel: number | undefined): string | undefined => channel?.toString(16);
  return edited('beaninfo.editors.ColorEditor', 'Color', { alpha: hex(alpha), blue: hex(blue), green: hex(green), id, palette, red: hex(red), type: id ? 'palette' : 'rgb' });
}

export const color: ValueReader = (syntax) => {
  if (isNull(syntax)) return edited('beaninfo.editors.ColorEditor', 'Color', { type: 'null' });
  const channels = allOf(argumentsOfNew(syntax, 'Color'), integerIn);
  if (channels) return storedColor(channels);
  const inPalette = (id: string, palette: number, rgb = UNKNOWN_COLOR): StoredValue => storedColor([rgb >> 16, (rgb >> 8) & 255, rgb & 255], id, palette);
  const [name = '', key] = [nameIn(syntax), stringIn(callTo(syntax, 'getColor')?.args[0])];
  if (name.includes('SystemColor.')) return inPalette(spaced(lastWord(name)).replace('Dk ', 'Dark ').replace('Lt ', 'Light '), 2);
  return key ? inPalette(key, 3) : Object.hasOwn(AWT_COLORS, lastWord(name)) ? inPalette(lastWord(name), 1, AWT_COLORS[lastWord(name)]) : undefined;
};

export const font: ValueReader = (syntax, { part, name: property }) => {
  const [family, style, size] = argumentsOfNew(syntax, 'Font') ?? [];
  if (family) return edited('beaninfo.editors.FontEditor', 'Font', { name: stringIn(family), size: integerIn(size), style: integerIn(style) });
  if (!callTo(syntax, 'deriveFont') && !callTo(syntax, 'getFont')) return undefined;
  const code = syntax.text.replace(/\s/g, '');
  const flag = (name: string): boolean | undefined => (code.includes(`Font.${name}`) ? !new RegExp(String.raw`~[\w.]*${name}`).test(code) : undefined);
  const [grown, absolute] = [/getSize\(\)\+?(-?\d+)/, /[,)](\d+)\)$/].map((pattern) => pattern.exec(code)?.[1]);
  const attributes = { bold: flag('BOLD'), component: part.name, italic: flag('ITALIC'), property, relativeSize: absolute === undefined, size: grown ?? absolute ?? 0 };
  return edited('modules.form.editors2.FontEditor', 'FontInfo', { relative: true }, [{ name: 'Font', attributes }]);
};

export const icon: ValueReader = (syntax) => {
  const [origin] = argumentsOfNew(syntax, 'ImageIcon') ?? [];
  const address = callTo(syntax, 'getIcon') && /URL\(\s*"([^"\\]*)"/.exec(syntax.text)?.[1];
  const names = [isNull(syntax) ? 'null' : undefined, address, stringIn(origin), stringIn(callTo(origin, 'getResource')?.args[0])];
  const iconType = names.findIndex((name) => name !== undefined);
  return iconType < 0 ? undefined : edited('modules.form.editors2.IconEditor', 'Image', { iconType, name: names[iconType] });
};

const COMPASS: Record<string, string> = { N: 'north', S: 'south', W: 'west', E: 'east' };

export const cursor: ValueReader = (syntax) => {
  const [, name, resize] = /(?:^|\.)([A-Z]+)(_RESIZE)?_CURSOR$/.exec(nameIn(argumentsOfNew(syntax, 'Cursor')?.[0]) ?? '') ?? [];
  const id = name && (resize ? `${name.replace(/./g, (side) => COMPASS[side] ?? '')}Resize` : name.toLowerCase());
  return id ? edited('modules.form.editors2.CursorEditor', 'Color', { id: spaced(`${id}Cursor`) }) : undefined;
};

export const keyStroke: ValueReader = (syntax) => {
  const [key, mask] = callTo(syntax, 'getKeyStroke')?.args ?? [];
  const name = /VK_(\w+)$/.exec(nameIn(key) ?? '')?.[1];
  const modifiers = ['Shift', 'Ctrl', 'Alt', 'Meta'].filter((each) => mask?.text.includes(`${each.toUpperCase()}_`));
  return name ? edited('modules.form.editors.KeyStrokeEditor', 'KeyStroke', { key: [...modifiers, name].join('+') }) : undefined;
};

export const geometry = (type: string): ValueReader => (syntax) => {
  const numbers = allOf(argumentsOfNew(syntax, type), integerIn);
  return numbers ?? isNull(syntax) ? edited(`beaninfo.editors.${type}Editor`, type, { value: numbers ? `[${numbers.join(', ')}]` : 'null' }) : undefined;
};
