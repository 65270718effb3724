import { Emitter } from '@shared/platform/events';
import type { Registry } from '@shared/platform/layers/registry';
import { EMPTY_LOOKUP, fixedLookup, item, key, type Lookup } from '@shared/platform/lookup';
import type { Node } from '@shared/platform/node';
import type { PropertySet } from '@shared/platform/properties';
import { simpleName } from '../model/beans/classes';
import { type Form, type FormComponent, ROOT_NAME } from '../model/form/form';
import { traitOf } from './component-traits';

/** What a component's node has in its lookup, for any extension that follows the global selection. */
export interface ComponentReference {
  /** The form's URI. */
  form: string;
  name: string;
}

export const FORM_COMPONENT = key<ComponentReference>('beanery.forms.component');

interface NodeSources {
  registry: Registry;
  propertySetsOf: (name: string) => Promise<PropertySet[]>;
  /** The icon of a class's BeanInfo. */
  iconOf: (className: string) => string | undefined;
}

class ComponentNode implements Node {
  readonly changed = new Emitter();
  readonly onDidChange = this.changed.event;
  readonly lookup: Lookup;
  readonly expanded = true;

  constructor(private readonly tree: FormNodes, public component: FormComponent) {
    this.lookup = fixedLookup(item(FORM_COMPONENT, { form: tree.uri, name: component.name }));
  }

  get name(): string {
    return this.component.name;
  }

  get displayName(): string {
    return this.name === ROOT_NAME ? this.tree.className : this.name;
  }

  get description(): string {
    const { className, layout } = this.component;
    const kind = layout && !/Pane$|Code/.test(layout.kind) && !/Menu|ToolBar/.test(className) ? ` · ${layout.kind === 'Group' ? 'Free Design' : layout.kind}` : '';
    return simpleName(className) + kind;
  }

  get tooltip(): string {
    return this.component.className;
  }

  get icon(): string {
    return this.tree.sources.iconOf(this.component.className) ?? traitOf(this.tree.sources.registry, this.component, 'icon') ?? 'symbol-misc';
  }

  get kind(): string {
    return this.component.role === 'root' ? 'form' : this.component.isContainer ? 'container' : 'component';
  }

  get parent(): Node | undefined {
    const { parent, role } = this.component;
    return parent ? this.tree.nodeNamed(parent.name) : role === 'root' ? this.tree.root : this.tree.others;
  }

  get children(): (() => Node[]) | undefined {
    return this.component.children.length > 0 ? () => this.tree.nodesOf(this.component.children) : undefined;
  }

  readonly propertySets = (): Promise<PropertySet[]> => this.tree.sources.propertySetsOf(this.name);
}

/** A form as nodes. A component keeps its node for as long as it keeps its name. */
export class FormNodes {
  private form: Form | undefined;
  private nodes = new Map<string, ComponentNode>();
  private shape = '';
  private readonly changed = new Emitter();

  readonly root: Node = {
    name: 'root',
    lookup: EMPTY_LOOKUP,
    onDidChange: this.changed.event,
    children: () => (this.form ? [...this.nodesOf([this.form.root]), ...(this.form.others.length > 0 ? [this.others] : [])] : []),
  };

  readonly others: Node = {
    name: 'Other Components', icon: 'package', kind: 'others', expanded: true, lookup: EMPTY_LOOKUP, parent: this.root, children: () => this.nodesOf(this.form?.others ?? []),
  };

  constructor(readonly uri: string, readonly className: string, readonly sources: NodeSources) {}

  nodeNamed(name: string): Node | undefined {
    return this.nodes.get(name);
  }

  nodesOf(components: readonly { name: string }[]): Node[] {
    return components.flatMap(({ name }) => this.nodes.get(name) ?? []);
  }

  /** Says that a node's properties have changed. */
  touch(name: string): void {
    this.nodes.get(name)?.changed.fire();
  }

  update(form: Form | undefined): void {
    const components = [...(form?.components.values() ?? [])];
    this.form = form;
    this.nodes = new Map(components.map((component) => [component.name, Object.assign(this.nodes.get(component.name) ?? new ComponentNode(this, component), { component })]));
    const shape = components.map(({ name, className, parent, layout }) => `${name} ${className} ${parent?.name} ${layout?.kind} ${this.sources.iconOf(className)}`).join();
    if (shape !== this.shape) this.changed.fire();
    this.shape = shape;
  }
}
