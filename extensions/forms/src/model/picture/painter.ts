import { type HelperAnswer, HelperLost, type JvmHelper } from '@shared/java/helper/process';
import type { LiveBean } from '../edit/property-list';
import { type Form, type FormComponent, ROOT_NAME } from '../form/form';
import type { Size } from '../geometry';
import { LIMITS } from '../limits';
import type { FormPair } from '../pair';
import { designedSize } from '../plan/window';
import { DEFAULT_LOOK, lookAndFeelOf } from './look-and-feel';
import type { Picture } from './picture';
import { ROOT_VARIABLE, type Script, scriptOf } from './script';

export interface SceneOptions {
  /** The project's classes. With none, only the JDK's own are built. */
  classPath?: readonly string[];
  /** Changes when those classes do, so that they are loaded again. */
  stamp?: number;
  /** A name, a class, or `auto` for the one that the form's class installs. */
  lookAndFeel?: string;
}

export interface PictureOptions extends SceneOptions {
  scale?: number;
  /** Components whose tab or card is turned to, in this order. */
  reveal?: readonly string[];
  /** The menu, or item of one, that is shown open. */
  openMenu?: string;
  /** A container to draw alone, in place of the form. */
  container?: string;
  /** In place of the size that it would have. */
  size?: Size;
}

/** What the JVM has installed. */
export interface Environment {
  fonts: string[];
  looks: string[];
}

/** A class as the JVM finds it. */
export interface BeanClass {
  name: string;
  /** Why it cannot be used as a bean. */
  problem?: string;
  /** Its nearest class of the JDK. Missing where it cannot be loaded. */
  base?: string;
  isVisual?: boolean;
  isContainer?: boolean;
  /** From its BeanInfo: a `data:` URI, a name, and the getter of the container that takes its children. */
  icon?: string;
  displayName?: string;
  delegate?: string;
}

const NEW_FORM: Size = { width: 400, height: 300 };
const inScript = (name: string): string => (name === ROOT_NAME ? ROOT_VARIABLE : name);
const inForm = (name: string): string => (name === ROOT_VARIABLE ? ROOT_NAME : name);

/** A window that sets its size has that one, and a panel outside Free Design the one at which it was designed. */
function sizeOf(root: FormComponent): { size: Size | undefined; fallbackSize: Size } {
  const { size, isSet, isPacked } = designedSize(root);
  return { size: isSet || (!isPacked && root.layout?.kind !== 'Group') ? size : undefined, fallbackSize: size ?? NEW_FORM };
}

function stageOf(pair: FormPair, form: Form, { scale = 1, reveal = [], openMenu, container, size }: PictureOptions): object {
  const root = form.components.get(container ?? ROOT_NAME) ?? form.root;
  return { root: inScript(root.name), scale, reveal, openMenu, mostPixels: LIMITS.picturePixels, ...pair.explaining(() => sizeOf(root)), ...(size && { size }) };
}

/** Has the JVM helper draw forms. A class that hangs or ends the helper is a placeholder from then on. */
export class Painter {
  private banned: Record<string, string> = {};
  private bannedAt: number | undefined;

  constructor(private readonly helper: JvmHelper, private readonly timeLimit: number = LIMITS.drawingMilliseconds) {}

  draw(pair: FormPair, options: PictureOptions = {}, form = pair.form): Promise<Picture> {
    return this.layOut('swing.draw', pair, options, form);
  }

  /** A picture with an empty PNG. */
  measure(pair: FormPair, options: PictureOptions, form: Form): Promise<Picture> {
    return this.layOut('swing.measure', pair, options, form);
  }

  /** Opens a real window, for a helper that has a display. */
  async showLive(pair: FormPair, options: PictureOptions, title: string): Promise<Size> {
    return (await this.run<Size>('swing.show', pair, scriptOf(pair, pair.form), options, { ...stageOf(pair, pair.form, options), title })).result;
  }

  private async layOut(method: string, pair: FormPair, options: PictureOptions, form: Form): Promise<Picture> {
    const script = scriptOf(pair, form);
    const { result, attachment } = await this.run<Omit<Picture, 'png'>>(method, pair, script, options, stageOf(pair, form, options));
    const components = result.components.map((measure) => ({ ...measure, name: inForm(measure.name) }));
    const warnings = [...script.warnings, ...result.warnings].map(({ component, message }) => ({ component: inForm(component), message }));
    // The class that a form extends is often the project's own, and the JDK's serves as well.
    for (const measure of components) if (measure.name === ROOT_NAME) delete measure.cause;
    return { ...result, components, warnings, png: attachment };
  }

  async describe(pair: FormPair, name: string, options: SceneOptions = {}): Promise<LiveBean> {
    return (await this.run<LiveBean>('swing.describe', pair, scriptOf(pair, pair.form), options, { name: inScript(name) })).result;
  }

  /** The Java for the value that a bean's own property editor makes of a text. */
  async javaFor(pair: FormPair, name: string, property: string, text: string, options: SceneOptions): Promise<string> {
    return (await this.run<string>('swing.javaFor', pair, scriptOf(pair, pair.form), options, { name: inScript(name), property, text })).result;
  }

  /** With `class`, none of their code runs. `info` runs their BeanInfo, and `instance` may make one. */
  async classes(names: readonly string[], depth: 'class' | 'info' | 'instance', options: SceneOptions): Promise<BeanClass[]> {
    return (await this.run<BeanClass[]>('swing.classes', undefined, { steps: [], warnings: [] }, options, { names, depth })).result;
  }

  async environment(): Promise<Environment> {
    return (await this.helper.request<Environment>('swing.environment', {}, this.timeLimit)).result;
  }

  private async run<T>(method: string, pair: FormPair | undefined, { steps }: Script, options: SceneOptions, params: object): Promise<HelperAnswer<T>> {
    const { classPath = [], stamp = 0, lookAndFeel: wanted = DEFAULT_LOOK } = options;
    const lookAndFeel = wanted !== 'auto' ? wanted : pair ? lookAndFeelOf(pair.java) : DEFAULT_LOOK;
    if (stamp !== this.bannedAt) [this.banned, this.bannedAt] = [{}, stamp];
    for (let restarts = 0; ;) {
      try {
        return await this.helper.request<T>(method, { steps, classPath, stamp, lookAndFeel, banned: this.banned, ...params }, this.timeLimit);
      } catch (error) {
        if (!(error instanceof HelperLost)) throw error;
        const { culprit, timedOut } = error;
        if (culprit && !Object.hasOwn(this.banned, culprit)) this.banned[culprit] = timedOut ? `It did not finish within ${this.timeLimit / 1000} s.` : 'It ended the JVM.';
        else if (restarts++ > 0) throw error;
      }
    }
  }
}
