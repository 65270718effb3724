import { escapeRegExp } from '@shared/text/patterns';
import { UserError } from '@shared/text/problems';
import type { Renaming } from '../edit/change';
import type { Form, FormComponent } from '../form/form';
import { type Axis, type Box, boxOf, moved } from '../geometry';
import type { FormPair } from '../pair';
import type { Measure, Picture, PreferredGaps } from '../picture/picture';
import { Draft } from './draft';
import { placingOf } from './natures';

/** One way of writing Free Design trees. Later ones give up some portability, to be exact where earlier ones were not. */
export interface Strategy {
  /** Whether the look and feel's gaps and a baseline can be relied on for this component. */
  trusts: (name: string) => boolean;
  /** Writes an axis anew even if nothing moved along it. */
  bothAxes?: boolean;
  /** A stretched container goes on preferring the size that it did. */
  keepsPreferredSize?: boolean;
  neverShrinks?: boolean;
  /** Writes the layouts around the container anew too, at their present sizes. */
  pinsAncestors?: boolean;
  /** Gives the container its present preferred and minimum sizes as properties. */
  statesSizes?: boolean;
  /** Makes room towards the start of this axis, for a container whose end is held, as at the bottom of a border layout. */
  growsBack?: Axis;
}

/** One attempt at a gesture: the form as it is being changed, and what is known of how it looked. */
export class Session {
  readonly draft: Draft;
  /** Where each component is meant to be afterwards. One whose place is its layout's business has no entry. */
  readonly expected: Map<string, Box>;
  /** The components that had to give way. */
  readonly pushed = new Set<string>();
  wroteFreeDesign = false;
  selection: string[] | undefined;
  renaming: Renaming | undefined;
  private readonly measures: Map<string, Measure>;

  constructor(
    readonly pair: FormPair,
    private readonly picture: Picture | undefined,
    readonly strategy: Strategy,
    /** Measures a component of a draft by itself, at its preferred size. Undefined without a JVM. */
    readonly probe: (form: Form, name: string) => Promise<Measure | undefined>,
  ) {
    this.draft = new Draft(pair.form, pair.java.outline.superclass);
    this.measures = new Map(picture?.components.map((measure) => [measure.name, measure]));
    this.expected = new Map(picture?.components.map((measure) => [measure.name, boxOf(measure)]));
  }

  get gaps(): PreferredGaps {
    if (!this.picture) throw new UserError('This needs the picture of the form, and there is none.');
    return this.picture.gaps;
  }

  measure(name: string): Measure | undefined {
    return this.measures.get(name);
  }

  measured(name: string): Measure {
    const measure = this.measures.get(name);
    if (!measure) throw new UserError(`This needs ${name} to be in the picture. ${this.picture ? 'Use Design This Container on it or on its container.' : 'There is none without a JDK.'}`);
    return measure;
  }

  /** The area in which a container places its children. */
  inside(name: string): Box {
    const measure = this.measured(name);
    return (placingOf(this.draft.component(name)) === 'Fixed' ? measure.pane : measure.inner) ?? boxOf(measure);
  }

  remember(measure: Measure): void {
    this.measures.set(measure.name, measure);
  }

  /** Says where a component goes. Its children go along, unless it changes size and so lays them out anew. */
  expect(component: FormComponent, box: Box | undefined): void {
    const was = this.expected.get(component.name);
    const keepsSize = box && was?.width === box.width && was.height === box.height;
    if (box) this.expected.set(component.name, box);
    else this.expected.delete(component.name);
    for (const child of component.children) {
      const own = this.expected.get(child.name);
      this.expect(child, keepsSize && own ? moved(own, box.x - was.x, box.y - was.y) : undefined);
    }
  }

  /** The user's code must not find a name of its own taken. */
  freeName(stem: string, taken: ReadonlySet<string> = new Set()): string {
    return this.draft.freeName(stem, (name) => taken.has(name) || new RegExp(`(?<![\\w$.])${escapeRegExp(name)}(?![\\w$])`).test(this.pair.java.outline.code));
  }
}
