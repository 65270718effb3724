import { isCatalogued } from '../model/beans/classes';
import type { LiveBean } from '../model/edit/property-list';
import type { FormPair } from '../model/pair';
import type { BeanClass } from '../model/picture/painter';
import type { Designer } from './designer';

/** What the JVM last said of a designer's beans and their classes. An older answer serves until the next one comes. */
export class LiveBeans {
  fonts: string[] = [];
  private readonly beans = new Map<string, { pair: FormPair | undefined; bean: LiveBean | undefined; done: Promise<unknown> }>();
  private classes = new Map<string, BeanClass>();
  private classesAsked = '';

  constructor(private readonly designer: Designer, private readonly onBean: (name: string) => void, private readonly onClasses: () => void) {}

  /** Asks the JVM again if the form has been read since. */
  liveOf(name: string): LiveBean | undefined {
    const { pair } = this.designer;
    const older = this.beans.get(name);
    if (!pair || older?.pair === pair) return older?.bean;
    for (const other of this.beans.keys()) if (!this.designer.selectedNames.includes(other)) this.beans.delete(other);
    const entry = { pair, bean: older?.bean, done: Promise.resolve() };
    entry.done = this.designer.canvas.describe(pair, name).then(async (bean) => {
      [entry.bean, this.fonts] = [bean, (await this.designer.services.jvm.environment()).fonts];
      if (this.beans.get(name) === entry) this.onBean(name);
    });
    this.beans.set(name, entry);
    return entry.bean;
  }

  /** Waits for the JVM only where nothing is known yet. */
  async knownOf(name: string): Promise<LiveBean | undefined> {
    const known = this.liveOf(name);
    const entry = this.beans.get(name);
    if (!known) await entry?.done;
    return known ?? entry?.bean;
  }

  classOf(className: string): BeanClass | undefined {
    return this.classes.get(className);
  }

  /** Reads the BeanInfo of those classes that are not the JDK's, when they or the class path have changed. */
  async learn(classNames: readonly string[]): Promise<void> {
    const { canvas } = this.designer;
    const names = [...new Set(classNames)].filter((name) => !isCatalogued(name)).sort();
    const { classPath, stamp } = canvas.options;
    const asked = JSON.stringify([names, classPath, stamp]);
    if (names.length === 0 || asked === this.classesAsked) return;
    this.classesAsked = asked;
    this.classes = new Map((await canvas.classes(names, 'info')).map((each) => [each.name, each]));
    this.onClasses();
  }
}
