import type { Access } from '@shared/java/source/declarations';
import { button, element } from '@shared/ui/dom';
import { type Counts, coverageOf, percentCorrect, totalOf } from '../../model/checks/coverage';
import type { FileSurvey } from '../../model/checks/survey';
import { STATES } from './filters';

function row(title: Node | string, counts: Counts): HTMLElement {
  const bar = element('div', { class: 'bar' }, ...STATES.map((state) => {
    const part = element('span', { class: state });
    part.style.flexGrow = String(counts[state]);
    return part;
  }));
  const figures = [...STATES.map((state) => String(counts[state])), `${percentCorrect(counts)}%`];
  return element('tr', {}, element('th', { scope: 'row' }, title), ...figures.map((figure) => element('td', {}, figure)), element('td', {}, bar));
}

export function coverageTable(files: Iterable<FileSurvey>, levels: ReadonlySet<Access>, onChoose: (packageName: string) => void): HTMLElement {
  const packages = coverageOf(files, levels);
  const headings = ['Package', 'Correct', 'Faulty', 'Missing', 'Coverage', ''].map((heading) => element('th', { scope: 'col' }, heading));
  return element('table', {},
    element('thead', {}, element('tr', {}, ...headings)),
    element('tbody', {}, ...packages.map(([name, counts]) => row(button(name || '(default package)', () => onChoose(name), 'flat'), counts))),
    element('tfoot', {}, row('All', totalOf(packages.map(([, counts]) => counts)))));
}
