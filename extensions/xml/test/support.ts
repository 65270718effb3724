import path from 'node:path';
import { scratch } from '../../../test/harness/support';
import { check, errorsOf } from '../src/model/check/check';
import { uriOf } from '../src/model/input/paths';
import { readSource } from '../src/model/input/source';

/** A folder of files, with what the model needs to read them. */
export function project(files = {}, catalogs = []) {
  const folder = scratch(files);
  const access = { folders: [folder], catalogs: catalogs.map((name) => path.join(folder, name)), cacheFolder: path.join(folder, 'cache') };
  const uri = (name) => uriOf(path.join(folder, name));
  return {
    folder, access, uri,
    input: (name) => ({ source: readSource(path.join(folder, name)), access }),
    inputOf: (text, name = 'document.xml') => ({ source: { uri: uri(name), text }, access }),
    /** Each error as `line:column message`. */
    async errors(content, level = 'valid', more = {}) {
      return errorsOf(await check({ uri: uri('document.xml'), content, level, access, ...more }))
        .map(({ line, column, message }) => `${line}:${column} ${message}`);
    },
  };
}

export const XSI = 'xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"';
export const schema = (body, attributes = '') => `<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema" ${attributes}>${body}</xs:schema>`;
export const catalog = (body) => `<catalog xmlns="urn:oasis:names:tc:entity:xmlns:xml:catalog">${body}</catalog>`;
