import { type FormComponent, FormError, setting } from '../../form/form';
import {
  type Alignment, type ComponentInterval, componentsIn, DEFAULT, type Gap, type Group, type Interval, isGroup, PREFERRED, readGroupTrees, type Sizes, stretches, UNBOUNDED,
} from '../../form/group-tree';
import { SEPARATE_GAP } from '../../geometry';
import { printExpression } from '../../java/print';
import { contentOf, type Lowering } from '../context';
import { array, call, construct, type Expression, field, int, type Invocation, literal, source, variable } from '../plan';
import { componentSizes } from './component-sizes';

const SWING = 'javax.swing.GroupLayout';
const LIBRARY = 'org.jdesktop.layout.GroupLayout';

/** Where an interval stands: in which group, and whether at the container's edges. */
interface Position {
  parent: Group;
  first: boolean;
  last: boolean;
  /** Whether something other than the container's own gap stands before the parent. */
  preceded: boolean;
}

/** Writes one axis in the API of the JDK or of the library that came before it. */
class AxisWriter {
  private readonly api: string;
  /** Stretching gaps at the container's edge that are written as fixed ones. */
  private readonly stiffGaps = new Set<Interval>();

  constructor(private readonly layout: Expression, private readonly library: boolean, private readonly sizesOf: (interval: ComponentInterval) => Sizes | undefined) {
    this.api = library ? LIBRARY : SWING;
  }

  group(group: Group, at: Omit<Position, 'parent'>): Expression {
    const head = group.kind === 'sequence'
      ? call(this.layout, 'createSequentialGroup')
      : call(this.layout, 'createParallelGroup', this.alignment(group.groupAlignment), ...(group.fixed ? [literal('boolean', false)] : []));
    const inSequence = group.kind === 'sequence';
    const calls = group.members.map((member, index) => {
      const opener = index === 1 ? group.members[0] : undefined;
      const afterEdgeGap = at.first && opener?.kind === 'gap' && opener.pref === DEFAULT && !stretches(opener);
      return this.member(member, {
        parent: group,
        first: at.first && (!inSequence || index === 0),
        last: at.last && (!inSequence || index === group.members.length - 1),
        preceded: inSequence && index > 0 ? !afterEdgeGap : at.preceded,
      });
    });
    return { kind: 'chain', head, calls };
  }

  private member(interval: Interval, at: Position): Invocation {
    if (interval.kind === 'gap') return this.gap(interval, at);
    const { parent } = at;
    const own = isGroup(interval) && this.stiffenLastGap(interval, at) ? 'LEADING' : interval.alignment;
    const differs = parent.kind === 'parallel' && own && own !== parent.groupAlignment && own !== 'BASELINE' && parent.groupAlignment !== 'BASELINE';
    const alignment = differs ? [this.alignment(own)] : [];
    if (isGroup(interval)) return { method: this.method('addGroup'), args: [...alignment, this.group(interval, at)] };
    const sizes = this.sizesOf(interval);
    const subject = this.library ? [...alignment, variable(interval.name)] : [variable(interval.name), ...alignment];
    return { method: this.method('addComponent'), args: [...subject, ...(sizes ? this.sizes(sizes.min, sizes.pref, sizes.max) : [])] };
  }

  /** GroupLayout miscounts a stretching container gap that runs beside a component which reaches the edge. */
  private stiffenLastGap(sequence: Group, { parent, last, preceded }: Position): boolean {
    const head = sequence.members[0];
    const gap = sequence.members.at(-1);
    if (sequence.kind !== 'sequence' || !last || !preceded || !head || !gap || head === gap) return false;
    if (isGroup(gap) || gap.pref !== DEFAULT || gap.max !== UNBOUNDED || (head.kind === 'gap' && stretches(head))) return false;
    const reachesEdge = (other: Interval): boolean => other !== sequence && ((other.alignment ?? parent.groupAlignment) === 'TRAILING' || stretches(other))
      && (other.kind !== 'sequence' || (other.members.at(-1) ?? gap).kind !== 'gap');
    if (!parent.members.some(reachesEdge)) return false;
    this.stiffGaps.add(gap);
    return true;
  }

  private gap(gap: Gap, { first, last }: Position): Invocation {
    const isDefault = gap.min === DEFAULT || gap.pref === DEFAULT;
    if (!isDefault || gap.padding === 'separate') {
      const pref = gap.pref === DEFAULT ? SEPARATE_GAP : gap.pref;
      const min = gap.min === DEFAULT ? SEPARATE_GAP : gap.min < 0 ? pref : gap.min;
      return { method: this.method('addGap'), args: this.sizes(Math.min(min, pref), pref, Math.max(pref, gap.max)) };
    }
    const atEdge = first || last;
    const stretching = gap.max !== DEFAULT && gap.max !== PREFERRED && !this.stiffGaps.has(gap);
    const sizes = (gap.pref !== DEFAULT || stretching) && (atEdge || gap.padding !== 'indent') ? this.sizes(gap.pref, gap.max) : [];
    if (atEdge) return { method: 'addContainerGap', args: sizes };
    const placement = gap.padding === 'unrelated' ? 'UNRELATED' : gap.padding === 'indent' ? 'INDENT' : 'RELATED';
    return { method: 'addPreferredGap', args: [field(this.library ? 'org.jdesktop.layout.LayoutStyle' : 'javax.swing.LayoutStyle$ComponentPlacement', placement), ...sizes] };
  }

  private method(name: string): string {
    return this.library ? 'add' : name;
  }

  private alignment(name: Alignment): Expression {
    return field(this.library ? LIBRARY : `${SWING}$Alignment`, name);
  }

  private sizes(...sizes: number[]): Expression[] {
    return sizes.map((size) => {
      if (size === UNBOUNDED) return field('Short', 'MAX_VALUE');
      return size >= 0 ? int(size) : field(this.api, size === PREFERRED ? 'PREFERRED_SIZE' : 'DEFAULT_SIZE');
    });
  }
}

/** The names of the components that share a size, one list for each link. */
function linksIn(tree: Group): string[][] {
  const linked = componentsIn(tree).filter(({ link }) => link !== undefined);
  const links = [...new Set(linked.map(({ link }) => link ?? 0))].sort((a, b) => a - b);
  return links.map((link) => linked.filter((each) => each.link === link).map(({ name }) => name).sort()).filter((names) => names.length > 1);
}

export function lowerGroupLayout(lowering: Lowering, container: FormComponent): void {
  const element = container.layout?.element;
  if (!element) return;
  const trees = readGroupTrees(element);
  // A form from before this setting is from before the JDK had a GroupLayout.
  const library = (setting(lowering.form, 'layoutCodeTarget') ?? '2') === '2';
  const layout = variable(container.role === 'root' ? 'layout' : `${container.name}Layout`);
  const children = new Map(container.children.map((child) => [child.name, child]));
  /** The picture always uses the JDK's class, which lays out the same. */
  const inEitherApi = (write: (inLibrary: boolean) => Expression): Expression => (library ? source(printExpression(write(true)), write(false)) : write(false));

  lowering.owner = container;
  lowering.separate();
  lowering.assign(layout, inEitherApi((inLibrary) => construct(inLibrary ? LIBRARY : SWING, contentOf(container, lowering))), library ? LIBRARY : SWING);
  // Only here does NetBeans spell out `this.`.
  const content = contentOf(container, lowering);
  lowering.run(call(source(printExpression(content), content), 'setLayout', layout));
  const onBaseline = new Set(componentsIn(trees[1]).filter(({ alignment }) => alignment === 'BASELINE').map(({ name }) => name));
  trees.forEach((tree, axis) => {
    const sizesOf = (interval: ComponentInterval): Sizes | undefined => {
      const component = children.get(interval.name);
      if (!component) throw new FormError(`The layout places ${interval.name}, which is not in ${container.name}. Correct it in the text editor.`, element.start);
      return componentSizes(component, interval, { horizontal: axis === 0, onBaseline: onBaseline.has(interval.name), dialect: lowering.dialect });
    };
    const method = axis === 0 ? 'setHorizontalGroup' : 'setVerticalGroup';
    lowering.run(inEitherApi((inLibrary) => {
      const group = new AxisWriter(layout, inLibrary, sizesOf).group(tree, { first: true, last: true, preceded: false });
      return { kind: 'call', target: layout, method, args: [group], wrapped: true };
    }));
    for (const names of linksIn(tree)) {
      const [components, direction] = [array('java.awt.Component', names.map(variable)), axis === 0 ? 'HORIZONTAL' : 'VERTICAL'];
      lowering.blank();
      lowering.run(inEitherApi((inLibrary) =>
        call(layout, 'linkSize', ...(inLibrary ? [components, field(LIBRARY, direction)] : [field('javax.swing.SwingConstants', direction), components]))));
      lowering.blank();
    }
  });
}
