import path from 'node:path';
import { JvmHelper } from '@shared/java/helper/process';
import { applyEdits } from '@shared/text/edits';
import { compile, runJava, testJdk } from '../../../test/harness/java';
import { fixture, ROOT, scratch } from '../../../test/harness/support';
import { changeProperty } from '../src/model/edit/change';
import { propertyList } from '../src/model/edit/property-list';
import { regenerate } from '../src/model/java/generate';
import { FormPair } from '../src/model/pair';
import { Workspace } from '../src/model/project/workspace';
import { emptyJava, formXml } from './form-builder';

const NOWHERE = path.join(scratch(), 'src/demo');

export const newHelper = () => new JvmHelper(testJdk(), path.join(ROOT, 'extensions/forms/dist'));

export function pairOf(formText, javaText, name = 'Demo') {
  const file = path.join(NOWHERE, name);
  return new FormPair({ formFile: `${file}.form`, formText, javaFile: `${file}.java`, javaText, canEncode: () => true }, new Workspace());
}

/** A form with the Java that is generated for it. */
export function generated(options, name = 'Demo', java = emptyJava(name, { base: options.base })) {
  const empty = pairOf(formXml(options), java, name);
  return pairOf(empty.texts.formText, applyEdits(java, regenerate(empty.form, empty.guardedJava)), name);
}

export function after({ texts, java }, change) {
  return pairOf(applyEdits(texts.formText, change.get(texts.formFile) ?? []), applyEdits(texts.javaText, change.get(texts.javaFile) ?? []), java.surroundings.className);
}

export function withValue(pair, target, value) {
  const [, name, property] = /^(\w+)\.(.*)$/.exec(target);
  const component = pair.form.components.get(name);
  return after(pair, changeProperty(pair, component, propertyList(component).get(property), value));
}

export const withJavaText = ({ texts }, rewrite) => pairOf(texts.formText, rewrite(texts.javaText));

/** A project folder that holds the pairs. */
export const projectOf = (pairs, more = {}) => scratch({
  ...Object.fromEntries(pairs.flatMap(({ texts }) => [[texts.formFile, texts.formText], [texts.javaFile, texts.javaText]])
    .map(([file, text]) => [`src/demo/${path.basename(file)}`, text])),
  ...more,
});

/** Compiles and runs forms, and gives each component's bounds and text by `Form.name`. */
export function probe(folder, classNames, { classPath = [], encoding, display } = {}) {
  const classes = compile([folder, fixture('forms/probe')], { classPath, encoding });
  const output = runJava([classes, path.join(folder, 'src'), ...classPath], ['Probe', ...classNames.map((name) => `demo.${name}`)], { display });
  return new Map(output.split(/\r?\n/).filter(Boolean).map((line) => {
    const [form, name, x, y, width, height, units] = line.split(' ');
    return [`${form}.${name}`, { box: { x: +x, y: +y, width: +width, height: +height }, text: String.fromCharCode(...(units.match(/.{4}/g) ?? []).map((unit) => parseInt(unit, 16))) }];
  }));
}
