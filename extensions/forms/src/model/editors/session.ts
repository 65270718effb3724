import { type Change, changeDraft } from '../edit/change';
import { checkedCode } from '../edit/code-text';
import type { BeanProperty } from '../edit/property-list';
import { viewOf } from '../edit/property-view';
import { asStored, storeProperty } from '../edit/set-property';
import type { FormComponent } from '../form/form';
import { bundleEdits } from '../i18n/bundles';
import type { FormPair } from '../pair';
import type { PropertyEditor, Values } from './editor';
import type { OwnSubject } from './parts';

/** Java to run before and after the property is set. */
export interface AroundCode {
  preCode: string;
  postCode: string;
}

export function subjectOf(pair: FormPair, owner: FormComponent, known: BeanProperty, fonts: readonly string[] = []): OwnSubject {
  const stored = [...owner.properties, ...owner.accessibility].find(({ name }) => name === known.name)?.element;
  const code = stored?.children.find(({ name, attributes }) => name === 'Connection' && attributes.type === 'code')?.attributes.code;
  return { pair, owner, known, fonts, stored, code, component: owner.name, property: known.name, type: known.type, text: viewOf(pair, owner, known).value };
}

/** What the editor's values do to the files, for the same property of each subject. */
export function changeByEditor(editor: PropertyEditor<OwnSubject>, values: Values, subjects: readonly OwnSubject[], around?: AroundCode): Change {
  const { pair } = subjects[0] as OwnSubject;
  const code = around && { preCode: checkedCode(around.preCode, 'statements'), postCode: checkedCode(around.postCode, 'statements') };
  const results = subjects.map((subject) => ({ subject, ...editor.write(values, subject) }));
  const { change } = changeDraft(pair, (draft) => {
    for (const { subject: { component, known }, stored, others = [] } of results) {
      draft.apply(storeProperty(draft.form, draft.component(component), known, asStored(stored), code));
      for (const other of others) draft.apply(storeProperty(draft.form, draft.component(component), { ...other, preferred: false }, asStored(other.stored)));
    }
  });
  return new Map([...change(), ...bundleEdits(pair, results.flatMap(({ texts = [] }) => texts))]);
}
