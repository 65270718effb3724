import assert from 'node:assert/strict';
import { XMLValidator } from 'fast-xml-parser';
import { mergeEntries } from '@shared/platform/layers/merge';
import { readLayer } from '@shared/platform/layers/read';
import { Contributed } from '../src/model/contributed';
import { readOpml, writeOpml } from '../src/model/opml';
import { open } from './support';

const shape = (outlines) => outlines.map(({ name, url, children }) => (children ? { [name]: shape(children) } : `${name} ${url}`));
const read = (body) => readOpml(Buffer.from(`<opml version="1.0"><body>\n${body}</body></opml>`), 'feeds.opml');

describe('OPML', () => {
  it('comes back as it was exported, with folders and without passwords', () => {
    const outlines = [{ name: 'A & "B" <é>', children: [{ name: 'Empty', children: [] }, { name: 'One', url: 'https://ann:secret@a.invalid/?a=1&b=2' }] }];
    const text = writeOpml(outlines);
    assert.equal(XMLValidator.validate(text), true);
    assert.deepEqual(shape(readOpml(Buffer.from(text), '').outlines), [{ 'A & "B" <é>': [{ Empty: [] }, 'One https://a.invalid/?a=1&b=2'] }]);
  });

  it('is read as other readers write it, and says what it left out', () => {
    const { outlines, problems } = read(`<outline title="Q & A"><OUTLINE text="The "best" blog" xmlurl="feed://a.invalid/?a&b"/></outline>
      <outline text="Local" xmlUrl="file:///notes.xml"/>
      <outline text="A page" type="link" url="https://b.invalid/"/>`);
    assert.deepEqual(shape(outlines), [{ 'Q & A': ['The "best" blog http://a.invalid/?a&b'] }]);
    assert.match(problems.join('\n'), /^Line 3: "file:\/\/\/notes.xml" is no http.*\nLine 4: "A page" has no xmlUrl/);
    assert.throws(() => readOpml(Buffer.from('<rss/>'), 'feeds.opml'), /feeds.opml.*not OPML/);
  });

  it('joins folders, and adds no feed twice', async () => {
    const { library } = open();
    await library.addOutlines(read('<outline text="Java"><outline text="A" xmlUrl="https://a.invalid/"/></outline>').outlines);
    const again = read('<outline text="JAVA"><outline xmlUrl="http://a.invalid"/><outline xmlUrl="https://b.invalid/rss"/></outline>');
    assert.equal((await library.addOutlines(again.outlines)).known, 1);
    assert.deepEqual(shape(library.outlines()), [{ Java: ['A https://a.invalid/', 'b.invalid/rss https://b.invalid/rss'] }]);
  });
});

describe('feeds from a layer', () => {
  const file = (name, url = `https://${name}.invalid/`) => `<file name="${name}"><attr name="url" stringvalue="${url}"/><attr name="displayName" stringvalue="${name}"/></file>`;
  const contribute = (library, ...layers) => {
    const entries = layers.flatMap((content) =>
      readLayer({ owner: 'acme.news', uri: 'file:///acme/layer.xml', text: `<filesystem><folder name="Acme">${content}</folder></filesystem>` }).entries);
    library.contributed = new Contributed(mergeEntries(entries));
    return library.store.changeSubscriptions((all) => library.contributed.adoptInto(all));
  };

  it("are added once, keep the user's changes, and follow the layer's", async () => {
    const { store, library } = open();
    assert.match((await contribute(library, file('a') + file('b') + file('c', 'nowhere'))).join(), /Acme\/c of acme.news needs a "url"/);
    const [a, b] = library.feeds();
    await store.changeSubscriptions((all) => [all.rename(a.id, 'Mine'), all.remove(b.id)]);
    await contribute(library, file('a', 'https://moved.invalid/') + file('b'));
    assert.deepEqual(shape(library.outlines()), [{ Acme: ['Mine https://moved.invalid/'] }]);
  });

  it('are hidden without their layer, and come back as they were', async () => {
    const { folder, library } = open();
    await contribute(library, file('a'));
    const before = library.feeds();
    assert.deepEqual(open(folder).library.outlines(), []);
    await contribute(library, file('a'), '<file name="a_hidden"/>');
    assert.deepEqual(library.feeds(), []);
    await contribute(library, file('a'));
    assert.deepEqual(library.feeds(), before);
  });
});
