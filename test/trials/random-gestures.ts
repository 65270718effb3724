// Random gestures on Free Design, each checked in real Swing. The property test and the trial on real forms share this.
import assert from 'node:assert/strict';
import fc from 'fast-check';
import { applyEdits } from '@shared/text/edits';
import { Conflict } from '../../extensions/forms/src/model/edit/change';
import { componentsIn, readGroupTrees } from '../../extensions/forms/src/model/form/group-tree';
import { boxOf, contains, overlaps } from '../../extensions/forms/src/model/geometry';
import { Draft } from '../../extensions/forms/src/model/gestures/draft';
import { perform } from '../../extensions/forms/src/model/gestures/perform';
import { mentioned } from '../../extensions/forms/src/model/gestures/references';
import { withDescendants } from '../../extensions/forms/src/model/gestures/structure';
import { FormPair } from '../../extensions/forms/src/model/pair';
import { Workspace } from '../../extensions/forms/src/model/project/workspace';

const ADDED = ['JLabel', 'JButton', 'JTextField', 'JCheckBox', 'JComboBox'];
const SIDES = ['x', 'y', 'width', 'height'];

export function randomSource(seed) {
  const numbers = fc.sample(fc.noBias(fc.nat(2 ** 30)), { seed, numRuns: 64 });
  const below = (limit) => numbers.pop() % Math.max(1, limit);
  return { below, of: (list) => list[below(list.length)] };
}

const namesIn = (component) => withDescendants(component).map(({ name }) => name);

/** Any place in the container, also on top of others. Undefined where the form has no Free Design in sight. */
export function randomGesture(pair, picture, { below, of }) {
  const measures = new Map(picture.components.map((measure) => [measure.name, measure]));
  const containers = [...pair.form.components.values()].filter(({ name, layout }) => {
    const inner = measures.get(name)?.inner;
    return layout?.kind === 'Group' && inner?.width >= 20 && inner.height >= 20;
  });
  if (containers.length === 0) return undefined;
  const placeIn = ({ name }, { width, height }) => {
    const { inner } = measures.get(name);
    return { x: inner.x + below(inner.width - width + 1), y: inner.y + below(inner.height - height + 1), width, height };
  };
  const child = of(containers.flatMap(({ children }) => children.filter(({ role }) => role === 'child')));
  const kind = child ? of(['move', 'move', 'move', 'transfer', 'resize', 'resize', 'add', 'add', 'delete']) : 'add';
  if (kind === 'add') {
    const container = of(containers);
    return { kind, item: { className: `javax.swing.${of(ADDED)}`, nature: 'component' }, drop: { container: container.name, boxes: [placeIn(container, { width: 110, height: 26 })] } };
  }
  const box = boxOf(measures.get(child.name));
  const going = child.parent.aux.has('autoScrollPane') ? child.parent : child;
  // The designer warns before deleting what the user's code needs, and the result would not compile.
  if (kind === 'delete' && mentioned(new Draft(pair.form), pair.java, new Set(namesIn(going))).length === 0) return { kind, names: [child.name] };
  if (kind === 'resize') {
    const { inner } = measures.get(child.parent.name);
    const length = (now, room) => Math.max(5, Math.min(now - 30 + below(90), Math.max(now, room)));
    return { kind, name: child.name, box: { ...box, width: length(box.width, inner.x + inner.width - box.x), height: length(box.height, inner.y + inner.height - box.y) } };
  }
  const fits = ({ name }) => !namesIn(child).includes(name) && measures.get(name).inner.width >= box.width && measures.get(name).inner.height >= box.height;
  const container = (kind === 'transfer' && of(containers.filter(fits))) || child.parent;
  return { kind: 'move', names: [child.name], drop: { container: container.name, boxes: [placeIn(container, box)] } };
}

function checkTrees(form) {
  for (const { name, layout, children } of form.components.values()) {
    const expected = children.filter(({ role }) => role === 'child').map((child) => child.name).sort();
    for (const tree of layout?.kind === 'Group' ? readGroupTrees(layout.element) : []) {
      assert.deepEqual(componentsIn(tree).map((each) => each.name).sort(), expected, `The trees of ${name} do not hold each of its components once.`);
    }
  }
}

/** Pushing is excused only by contact: the gesture's component, or one pushed or grown for it, has come onto its old place. */
function excusedBy(subject, old, now, form, pushed) {
  const excused = new Set();
  const grown = [];
  for (let outer = form.components.get(subject); outer && now.has(outer.name); outer = outer.parent) {
    if (outer.name === subject || ['width', 'height'].some((side) => now.get(outer.name)[side] > old.get(outer.name)[side])) grown.push(outer);
  }
  for (const { name, parent } of grown) {
    excused.add(name);
    const pushers = [name];
    for (const pusher of pushers) {
      const reaches = (other) => parent.layout?.kind !== 'Group' || overlaps(now.get(pusher), old.get(other)) || contains(now.get(pusher), old.get(other))
        || overlaps(sweptBy(old.get(pusher) ?? now.get(pusher), now.get(pusher)), sweptBy(old.get(other), now.get(other)));
      const hit = (parent?.children ?? []).map((child) => child.name).filter((other) => pushed.has(other) && !pushers.includes(other) && old.has(other) && reaches(other));
      pushers.push(...hit);
    }
    for (const other of pushers.slice(1)) for (const inside of namesIn(form.components.get(other))) excused.add(inside);
  }
  return excused;
}

const sweptBy = (from, to) => {
  const [x, y] = [Math.min(from.x, to.x), Math.min(from.y, to.y)];
  return { x, y, width: Math.max(from.x + from.width, to.x + to.width) - x, height: Math.max(from.y + from.height, to.y + to.height) - y };
};

function checkPlaces(gesture, { form, selection, pushed }, before, after) {
  const [old, now] = [before, after].map(({ components }) => new Map(components.map((measure) => [measure.name, measure])));
  const subject = gesture.kind === 'delete' ? undefined : gesture.name ?? gesture.names?.[0] ?? selection[0];
  const off = (a, b, sides = SIDES) => Math.max(...sides.map((side) => Math.abs(a[side] - b[side])));
  const text = (box) => SIDES.map((side) => box[side]).join();
  const shown = gesture.box ?? gesture.drop?.boxes[0];
  if (subject) assert.ok(off(now.get(subject), shown, gesture.kind === 'add' ? ['x', 'y'] : SIDES) <= 1, `${subject} was shown at ${text(shown)} and landed at ${text(now.get(subject))}.`);
  const excused = new Set(subject ? [...excusedBy(subject, old, now, form, pushed), ...namesIn(form.components.get(subject))] : []);
  for (const [name, box] of now) {
    if (old.has(name) && !excused.has(name)) assert.ok(off(box, old.get(name)) <= 1, `${name} went from ${text(old.get(name))} to ${text(box)} without being pushed.`);
  }
  const inset = ({ x, y, width, height }) => ({ x: x + 1, y: y + 1, width: width - 2, height: height - 2 });
  for (const { layout, children } of form.components.values()) {
    const names = layout?.kind === 'Group' ? children.map(({ name }) => name).filter((name) => now.has(name)) : [];
    for (const [index, a] of names.entries()) {
      const fresh = names.slice(0, index).find((b) => overlaps(inset(now.get(a)), inset(now.get(b))) && !(old.has(a) && old.has(b) && overlaps(old.get(a), old.get(b))));
      assert.ok(!fresh, `${a} and ${fresh} now overlap.`);
    }
  }
}

/** Performs the gesture as the designer does, and throws if a check fails. `asked` says that the Java had been edited just there. */
export async function checkedGesture(painter, pair, before, gesture) {
  const outcome = await perform(pair, gesture, (form, container) => (form === pair.form && !container ? Promise.resolve(before) : painter.measure(pair, { container }, form)));
  let change;
  let asked = false;
  try {
    change = outcome.change();
  } catch (error) {
    if (!(error instanceof Conflict)) throw error;
    [change, asked] = [error.reconciled(), true];
  }
  const { texts } = pair;
  const [formText, javaText] = [applyEdits(texts.formText, change.get(texts.formFile) ?? []), applyEdits(texts.javaText, change.get(texts.javaFile) ?? [])];
  const next = new FormPair({ ...texts, formText, javaText }, new Workspace());
  const picture = await painter.measure(next, {}, next.form);
  checkTrees(next.form);
  checkPlaces(gesture, outcome, before, picture);
  return { pair: next, picture, asked };
}
