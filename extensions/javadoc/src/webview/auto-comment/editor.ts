import { button, element, icon, iconButton } from '@shared/ui/dom';
import type { Draft, DraftTag } from '../../model/comment/draft';
import { foreignHtml } from '../foreign-html';
import type { ElementDetail, FromAutoComment, ToAutoComment } from '../protocol';
import { formattingButtons, onFormattingKey } from './formatting';
import { type TagActions, tagAdders, tagRows } from './tag-rows';

const same = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);
const trimmed = (draft: Draft): string => JSON.stringify(draft, (_key, value: unknown) => (typeof value === 'string' ? value.trim() : value));

/** Edits one comment. What is typed goes into the source when the field is left. */
export class CommentEditor {
  readonly element = element('div', { class: 'main-pane comment-editor' });
  private readonly summary = element('div');
  private readonly form = element('fieldset');
  private readonly adders = element('div', { class: 'adders' });
  private readonly preview = element('div', { class: 'doc preview' });
  private detail: ElementDetail | undefined;
  private draft: Draft = { description: '', tags: [] };
  private unsent = false;
  private revision = 0;
  /** What the source said while a mouse button was down. Redrawing then would move the control from under the pointer. */
  private held: ToAutoComment[] | undefined;
  private readonly actions: TagActions = {
    add: (tag) => this.send(tag),
    restructured: (focus) => {
      this.send();
      this.drawForm(focus);
    },
  };

  constructor(private readonly post: (message: FromAutoComment) => void) {
    this.form.addEventListener('input', ({ target }) => {
      if (!this.detail || this.adders.contains(target as Node)) return;
      this.unsent = true;
      post({ type: 'typing', key: this.detail.key, draft: this.draft });
    });
    for (const type of ['change', 'focusout']) this.form.addEventListener(type, () => this.commit());
    this.form.addEventListener('keydown', (event) => {
      if (event.key === 'Enter' && (event.ctrlKey || event.metaKey)) this.commit();
      else onFormattingKey(event, this.detail?.markdown ?? false);
    });
    this.element.addEventListener('pointerdown', ({ target }) => (this.held ??= (target as Element).closest('button') ? [] : undefined));
    for (const type of ['pointerup', 'pointercancel', 'blur']) window.addEventListener(type, () => setTimeout(() => this.release()));
    this.showDetail(undefined, 0);
  }

  commit(): void {
    if (this.unsent) this.send();
  }

  receive(message: ToAutoComment): void {
    if (this.held) this.held.push(message);
    else if (message.type === 'detail') this.showDetail(message.detail, message.revision, message.focusTag);
    else if (message.type === 'preview' && same(message.key, this.detail?.key)) this.preview.replaceChildren(foreignHtml(message.html));
  }

  private release(): void {
    const { held = [] } = this;
    this.held = undefined;
    for (const message of held) this.receive(message);
  }

  private send(added?: DraftTag): void {
    this.unsent = false;
    if (this.detail) this.post({ type: 'apply', key: this.detail.key, draft: this.draft, revision: ++this.revision, added });
  }

  private showDetail(detail: ElementDetail | undefined, revision: number, focusTag?: number): void {
    const isNew = !same(detail?.key, this.detail?.key);
    if (isNew) this.commit();
    const isCurrent = isNew || (!this.unsent && revision === this.revision);
    const needsForm = isNew || detail?.markdown !== this.detail?.markdown || (isCurrent && detail && trimmed(detail.draft) !== trimmed(this.draft));
    this.detail = detail;
    if (!detail) return this.element.replaceChildren(element('p', { class: 'placeholder' }, 'Select an element to see and edit its comment.'));
    if (!this.form.isConnected) this.element.replaceChildren(this.summary, this.form, element('h2', {}, 'Preview'), this.preview);
    if (needsForm && isCurrent) this.draft = structuredClone(detail.draft);
    if (needsForm) this.drawForm(focusTag === undefined ? undefined : `text ${focusTag}`);
    if (isCurrent) this.preview.replaceChildren(foreignHtml(detail.preview));
    this.adders.replaceChildren(...tagAdders(this.draft.tags, detail, this.actions));
    this.drawSummary(detail);
  }

  private drawSummary({ key, declaration, findings, remark, correctable }: ElementDetail): void {
    const correct = button('Auto Correct', () => this.post({ type: 'correct', key }), 'primary');
    correct.disabled = !correctable;
    const line = (picture: string, state: string, text: string): HTMLElement =>
      element('li', {}, element('span', { class: `state ${state}` }, icon(picture)), text);
    this.summary.replaceChildren(
      element(
        'div',
        { class: 'heading' },
        element('code', {}, declaration),
        iconButton('go-to-file', 'Go to the source', () => this.post({ type: 'reveal', key })),
        correct,
      ),
      element(
        'ul',
        { class: 'findings', 'aria-label': 'What is wrong' },
        ...findings.map((finding) => line('warning', 'faulty', finding)),
        remark ? line('info', '', remark) : findings.length === 0 && line('pass', 'correct', 'The comment is correct.'),
      ),
    );
  }

  private drawForm(focus?: string): void {
    const { detail, draft } = this;
    if (!detail) return;
    const active = document.hasFocus() && document.activeElement instanceof HTMLElement ? document.activeElement : undefined;
    const description = element('textarea', { class: 'description', 'aria-label': 'Description', 'data-control': 'description' }, draft.description);
    description.addEventListener('input', () => (draft.description = description.value));
    const target = (): HTMLTextAreaElement => (document.activeElement instanceof HTMLTextAreaElement ? document.activeElement : description);
    this.form.disabled = detail.readOnly;
    this.form.replaceChildren(
      element(
        'div',
        { class: 'heading' },
        element('h2', {}, detail.markdown ? 'Description (Markdown)' : 'Description'),
        ...formattingButtons(target, detail.markdown),
      ),
      description,
      element('h2', {}, 'Tags'),
      ...tagRows(draft.tags, detail, this.actions),
      this.adders,
    );
    this.form.querySelector<HTMLElement>(`[data-control="${focus ?? active?.dataset.control}"]`)?.focus();
  }
}
