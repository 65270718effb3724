// Runs the commands on the samples, and lists the fields of their JSON.
import fs from 'node:fs';
import path from 'node:path';
import { catalogText } from '../../extensions/updates/src/model/catalog/write';
import { offer } from '../../extensions/updates/test/support';
import { beanery, fixture, ROOT, scratch } from '../harness/support';

const sample = (name) => path.join(ROOT, 'samples', name);

function fieldsOf(value, prefix) {
  if (Array.isArray(value)) return value.flatMap((each) => fieldsOf(each, prefix));
  return value && typeof value === 'object' ? Object.entries(value).flatMap(([name, inner]) => [prefix + name, ...fieldsOf(inner, `${prefix}${name}.`)]) : [];
}

export function jsonFields() {
  const forms = scratch(sample('coffee-shop'));
  const panel = path.join(forms, 'src/coffeeshop/CustomerPanel');
  fs.writeFileSync(`${panel}.java`, fs.readFileSync(`${panel}.java`, 'utf8').replace('setColumns(24)', 'setColumns(25)'));
  const files = scratch({
    'broken.xml': '<a>', 'broken.form': '<Form', 'updates.xml': catalogText([offer('a@1.0.0', { needs: ['b'] }), offer('b@1.0.0')], new Date(0)),
    'docs/member-search-index.js': 'memberSearchIndex = [{"p":"shop","c":"Order","l":"total()"}];',
    'docs/type-search-index.js': 'typeSearchIndex = [{"p":"shop","l":"Order"}];', 'docs/index.html': '', 'docs/element-list': 'shop\n',
  });
  const runs = [
    ['form', 'check', forms, path.join(files, 'broken.form')],
    ['form', 'render', `${panel}.form`, '--out', scratch()],
    ['form', 'generate', forms],
    ['bean', 'describe', fixture('forms/beans/shop/Card.java')],
    ['javadoc', 'check', fixture('javadoc/faults')],
    ['javadoc', 'search', 'total', '--docs', path.join(files, 'docs')],
    ['xml', 'check', path.join(files, 'broken.xml')],
    ['xml', 'validate', path.join(files, 'broken.xml')],
    ['xml', 'xpath', '//part', sample('xml-inventory/inventory.xml')],
    ['feed', 'read', fixture('feeds/blog.atom')],
    ['updates', 'list', files],
    ['updates', 'plan', 't.a', '--centre', files],
  ];
  return runs.flatMap((args) => {
    const fields = fieldsOf(beanery([...args, '--json']).json(), `json ${args[0]} ${args[1]}: `);
    if (fields.length < 2) throw new Error(`beanery ${args.join(' ')} printed no entry.`);
    return fields;
  });
}
