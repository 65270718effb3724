import './page.css';
import { button, element, icon } from '@shared/ui/dom';
import { connectToHost } from '@shared/ui/messaging';
import type { FromPage, Notice, Page, PageAction, Table, ToPage } from './protocol';

const ICONS: Record<Notice['level'], string> = { info: 'info', success: 'pass', warning: 'warning', error: 'error' };

let turn = 0;
const host = connectToHost<ToPage, FromPage>((message) => {
  turn = message.turn;
  document.body.replaceChildren(pageElement(message.page));
});

function actionButton({ id, title, primary }: PageAction, className = primary ? 'primary' : ''): HTMLButtonElement {
  return button(title, () => host.post({ type: 'action', turn, id }), className);
}

const noticeElement = ({ level, text }: Notice): HTMLElement =>
  element('p', { class: `notice ${level}`, role: level === 'error' ? 'alert' : 'status' }, icon(ICONS[level]), element('span', {}, text));

function tableElement({ title, header, rows }: Table): HTMLElement {
  const cell = (content: string | PageAction, column: number): HTMLElement => {
    const shown = typeof content === 'string' ? content : actionButton(content, 'link');
    return !header && column === 0 ? element('th', { scope: 'row' }, shown) : element('td', {}, shown);
  };
  return element('section', {}, title && element('h2', {}, title), element(
    'table', { class: header ? 'list' : 'facts' },
    header && element('thead', {}, element('tr', {}, ...header.map((name) => element('th', { scope: 'col' }, name)))),
    element('tbody', {}, ...rows.map((row) => element('tr', {}, ...row.map(cell)))),
  ));
}

function actionsElement({ agreement, actions, actionsLast }: Page): HTMLElement {
  const box = element('input', { type: 'checkbox' });
  const buttons = actions.map((action) => {
    const made = actionButton(action);
    if (agreement && action.needsAgreement) {
      made.disabled = true;
      box.addEventListener('change', () => (made.disabled = !box.checked));
    }
    return made;
  });
  return element('div', { class: actionsLast ? 'actions last' : 'actions' }, agreement && element('label', {}, box, agreement), ...buttons);
}

function pageElement(page: Page): HTMLElement {
  const actions = page.actions.length > 0 && actionsElement(page);
  return element(
    'main', {},
    element('h1', {}, page.title),
    page.subtitle && element('p', { class: 'dim subtitle' }, page.subtitle),
    !page.actionsLast && actions,
    ...page.notices.map(noticeElement),
    ...page.tables.filter(({ rows }) => rows.length > 0).map(tableElement),
    ...page.texts.map(({ title, text, open, verbatim }) =>
      element('details', { open }, element('summary', {}, title), element(
        'div', verbatim ? { class: 'text verbatim', tabindex: '0' } : { class: 'text' }, text,
      ))),
    page.actionsLast === true && actions,
  );
}

host.post({ type: 'ready' });
