import assert from 'node:assert/strict';
import { repositoryAt } from '../../extensions/forms/test/compare-repository';
import { bean, button, color, label, layout, side, size, tab } from '../../extensions/forms/test/form-builder';
import { generated } from '../../extensions/forms/test/support';
import { eventually, scratch } from '../harness/support';
import { openWorkbench } from '../harness/workbench';

function version(title, hidden, ...buttons) {
  const page = (name, child) => bean('JPanel', name, { at: tab(name), layout: layout('Flow'), children: [child] });
  return generated({
    set: { preferredSize: size(320, 200) },
    layout: layout('Border'),
    children: [
      bean('JTabbedPane', 'tabs', { at: side('Center'), layout: layout('JTabbedPane'), children: [page('first', label('title', title)), page('second', label('hint', 'Hint', { set: hidden }))] }),
      bean('JPanel', 'buttons', { at: side('South'), layout: layout('Flow'), children: buttons }),
    ],
  });
}

describe('Compare with HEAD in VS Code', () => {
  let workbench, repository, view;
  const marked = (pane) => view.locator(`[data-side=${pane}] .mark:not(.moved)`).evaluateAll((marks) => marks.map((mark) => `${mark.classList[1]} ${mark.dataset.name}`).sort().join());

  before(async () => {
    const folder = scratch();
    repository = repositoryAt(folder);
    repository.write(version('Order', {}, button('ok', 'OK'), bean('JCheckBox', 'again')));
    repository.commit();
    repository.write(version('Your <b>order', { foreground: color('cc', '0', '0') }, button('ok', 'OK'), button('cancel', 'Cancel')));
    workbench = await openWorkbench({ members: ['forms'], folder });
    await workbench.open('Demo.form');
    await workbench.webview('.part[data-name="ok"]');
    await workbench.command('Beanery Forms: Compare with HEAD');
    view = await workbench.webview('.changes .row');
  });
  afterEach(function () {
    return workbench?.screenshot(`forms-compare ${this.currentTest.title}`);
  });
  after(() => workbench?.close());

  it('shows both pictures, with marks and a list', async () => {
    await eventually('the marks', async () => await marked('before') === 'changed title,removed again' && await marked('after') === 'added cancel,changed title');
    await eventually('the pictures', () => view.locator('canvas').evaluateAll((all) => all.filter((each) => each.getContext('2d').getImageData(310, 190, 1, 1).data[3] > 0).length === 2));
    assert.match(await view.locator('.row[data-name=title]').textContent(), /text: Order → Your <b>order/);
  });

  it('turns to the tab of the change that is chosen, and chooses from the picture too', async () => {
    await eventually('the hidden label to show', async () => {
      await view.locator('.row[data-name=hint]').click({ timeout: 3000 });
      return await view.locator('.mark.selected[data-name=hint]').count() === 2;
    });
    await eventually('the button\'s row to be chosen', async () => {
      await view.locator('.mark[data-name=cancel]').click({ timeout: 3000 });
      return await view.locator('.row[data-name=cancel][aria-selected=true]').count() === 1;
    });
  });

  it('has nothing left to show after a commit', async () => {
    repository.commit();
    await eventually('the list to empty', async () => {
      await view.getByRole('button', { name: 'Compare again' }).click({ timeout: 3000 });
      return view.getByText('No component differs from HEAD.').waitFor({ timeout: 5000 }).then(() => true);
    });
  });
});
