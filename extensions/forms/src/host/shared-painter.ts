import * as vscode from 'vscode';
import { HELPER_JDK, type HelperOptions, JvmHelper } from '@shared/java/helper/process';
import { findJdk } from '@shared/java/jdk';
import type { Disposable } from '@shared/platform/events';
import { UserError } from '@shared/text/problems';
import type { FormPair } from '../model/pair';
import { type Environment, Painter, type PictureOptions } from '../model/picture/painter';
import { setting } from './settings';

export const HAS_DISPLAY = process.platform === 'linux' ? Boolean(process.env.DISPLAY) : vscode.env.remoteName === undefined;

/** One JVM for all the designers of a window. It ends when the last of them closes. */
export class SharedPainter implements Disposable {
  private running: { home: string; helper: JvmHelper; painter: Painter; environment?: Promise<Environment> } | undefined;
  private live: JvmHelper | undefined;
  private users = 0;

  constructor(private readonly assets: string, private readonly log: vscode.OutputChannel) {}

  /** Throws a `UserError` when there is no JDK. */
  get painter(): Painter {
    return this.current().painter;
  }

  get hasJdk(): boolean {
    try {
      return this.current() !== undefined;
    } catch {
      return false;
    }
  }

  /** The font families and looks and feels that the JVM has; none without one. */
  async environment(): Promise<Environment> {
    try {
      const running = this.current();
      return await (running.environment ??= running.painter.environment());
    } catch {
      return { fonts: [], looks: [] };
    }
  }

  /** Shows a form in a real window, in a JVM of its own that ends with the window or with the next one. */
  async showLive(pair: FormPair, options: PictureOptions): Promise<void> {
    if (!HAS_DISPLAY) throw new UserError('A live window needs a display where the project is. Use Preview in the designer.');
    this.live?.dispose();
    this.live = this.newHelper({});
    await new Painter(this.live).showLive(pair, options, `Preview of ${pair.java.surroundings.className}`);
  }

  /** Starts the JVM, if it can, while the page is still loading. */
  acquire(): Disposable {
    this.users++;
    try {
      this.current().helper.start();
    } catch {
      // The first drawing says why.
    }
    return { dispose: () => void (--this.users === 0 && this.dispose()) };
  }

  dispose(): void {
    this.live?.dispose();
    this.running?.helper.dispose();
    this.running = undefined;
  }

  private current(): NonNullable<SharedPainter['running']> {
    const home = setting('jdk', '');
    if (this.running?.home === home) return this.running;
    this.dispose();
    if (this.users === 0) throw new Error('No designer is open.');
    const helper = this.newHelper();
    return (this.running = { home, helper, painter: new Painter(helper) });
  }

  private newHelper(display?: HelperOptions['display']): JvmHelper {
    return new JvmHelper(findJdk({ home: setting('jdk', ''), minimumVersion: HELPER_JDK }), this.assets, { display, log: (text) => this.log.append(text) });
  }
}
