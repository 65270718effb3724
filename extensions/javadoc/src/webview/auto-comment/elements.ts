import { element, icon } from '@shared/ui/dom';
import type { CommentState, ElementRow, FileSurvey } from '../../model/checks/survey';
import { kindIcon } from '../kind-icon';
import { List } from '../list';
import type { ElementKey } from '../protocol';
import { type Filters, stateIcon } from './filters';

/** Without a row, the heading of the file. */
interface Item {
  survey: FileSurvey;
  row?: ElementRow;
}

const keyText = ({ file, id }: ElementKey): string => `${file}\0${id}`;
const keyOf = ({ survey, row }: Item): ElementKey => ({ file: survey.file, id: row?.id ?? '' });

export class ElementList {
  readonly list: List<Item>;
  /** Paths are shown from here. */
  root = '';
  private items: Item[] = [];
  private selected: string | undefined;
  private stateWhenSelected: CommentState | undefined;

  constructor(onSelect: (key: ElementKey) => void, onOpen: (key: ElementKey) => void) {
    this.list = new List<Item>({
      label: 'Elements',
      render: (item) => this.render(item),
      keyOf: (item) => item.row && keyText(keyOf(item)),
      onSelect: (item) => {
        this.selected = keyText(keyOf(item));
        this.stateWhenSelected = item.row?.state;
        onSelect(keyOf(item));
      },
      onOpen: (item) => onOpen(keyOf(item)),
    });
  }

  /** Returns how many elements are shown. The selected one stays while its comment is being mended. */
  show(files: Iterable<FileSurvey>, filters: Filters): number {
    this.items = [...files].flatMap((survey) => {
      const holdsSelection = this.selected?.startsWith(`${survey.file}\0`);
      const isBeingMended = (row: ElementRow): boolean =>
        holdsSelection === true && keyText(keyOf({ survey, row })) === this.selected && this.stateWhenSelected !== row.state;
      const rows = survey.rows.filter((row) => filters.admits(row) || isBeingMended(row)).map((row) => ({ survey, row }));
      return rows.length > 0 || survey.problem ? [{ survey }, ...rows] : [];
    });
    this.list.show(this.items);
    return this.items.filter(({ row }) => row).length;
  }

  select(key: ElementKey): void {
    this.list.select(this.items.find((item) => keyText(keyOf(item)) === keyText(key)) ?? this.list.selected);
  }

  /** The first that needs work, unless the user has chosen. */
  selectSomething(): void {
    if (this.selected === undefined) this.list.select(this.items.find(({ row }) => row && row.state !== 'correct') ?? this.items.find(({ row }) => row));
  }

  private render({ survey, row }: Item): HTMLElement {
    if (!row) {
      const [, folder = '', name] = /^[\\/]?(.*?)[\\/]?([^\\/]*)$/.exec(survey.file.slice(this.root.length)) ?? [];
      return element(
        'div',
        { title: survey.problem ?? survey.file },
        icon(survey.problem ? 'error' : 'file-code'),
        element('span', { class: 'name' }, name),
        element('span', { class: 'dim' }, survey.problem ?? folder),
      );
    }
    const made = element(
      'div',
      { title: row.label },
      stateIcon(row.state),
      kindIcon(row.kind),
      element('span', { class: 'name' }, row.label),
      element('span', { class: 'dim' }, row.access),
    );
    made.style.paddingLeft = `${16 + 12 * row.depth}px`;
    return made;
  }
}
