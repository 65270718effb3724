import type { NewElement } from '@shared/text/xml-edits';

const TYPES: Record<string, string> = { string: 'java.lang.String', number: 'java.lang.Integer', boolean: 'java.lang.Boolean' };

export const aux = (name: string, value: string | number | boolean): NewElement => ({ name: 'AuxValue', attributes: { name, type: TYPES[typeof value], value } });
