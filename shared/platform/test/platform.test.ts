import assert from 'node:assert/strict';
import { ExplorerManager } from '../explorer-manager';
import { findEntry, mergeEntries } from '../layers/merge';
import { readLayer } from '../layers/read';
import { fixedLookup, InstanceContent, item, watch } from '../lookup';
import { NODE } from '../node';
import { createGlobalSelection } from '../selection';

describe('a changeable lookup', () => {
  it('loses an item when its registration is disposed', () => {
    const [content, heard] = [new InstanceContent(), []];
    watch(content.lookup, 'a', (instances) => heard.push(instances));
    content.add(item('a', 2)).dispose();
    assert.deepEqual(heard, [[2], []]);
  });
});

describe('the global selection', () => {
  it('follows the last source, with the capabilities of its nodes', () => {
    const [selection, first, second] = [createGlobalSelection(), new ExplorerManager(), new ExplorerManager()];
    const node = (name) => ({ name, lookup: fixedLookup(item('save', name)) });
    selection.follow(first);
    selection.follow(second);
    first.select([node('ignored')]);
    second.select([node('shown')]);
    selection.release(first);
    assert.deepEqual([selection.context.get(NODE).name, selection.context.all('save')], ['shown', ['shown']]);
    selection.release(second);
    assert.deepEqual(selection.context.all(NODE), []);
  });
});

describe('layers', () => {
  const layer = (owner, body) => readLayer({ owner, uri: `file:///${owner}/layer.xml`, text: `<filesystem><folder name="F">${body}</folder></filesystem>` });
  const position = (value) => `<attr name="position" intvalue="${value}"/>`;

  it('merge by position, with later ones overriding and hiding', () => {
    const low = layer('low', `<file name="a" url="a.txt">${position(1)}<attr name="on" boolvalue="true"/></file><file name="b">${position(2)}</file><file name="gone"/>`);
    const high = layer('high', `<file name="a">${position(30)}</file><file name="gone_hidden"/><file name="c"/>`);
    const { children } = findEntry(mergeEntries([...low.entries, ...high.entries]), 'F');
    assert.deepEqual(children.map(({ name }) => name), ['b', 'a', 'c']);
    assert.deepEqual([children[1].attributes, children[1].url], [{ position: 30, on: true }, 'file:///low/a.txt']);
  });

  it('report a faulty entry and keep the rest', () => {
    const { entries, problems } = layer('odd', `<file/><file name="a">${position('x')}</file>`);
    assert.deepEqual([entries[0].children.map(({ name }) => name), problems.length], [['a'], 2]);
  });
});
