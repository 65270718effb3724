import type * as vscode from 'vscode';
import { HELPER_JDK, JvmHelper } from '@shared/java/helper/process';
import { findJdk } from '@shared/java/jdk';
import type { Disposable } from '@shared/platform/events';
import { Painter } from '../model/picture/painter';
import { setting } from './settings';

/** One JVM for all the designers of a window. It ends when the last of them closes. */
export class SharedPainter implements Disposable {
  private running: { home: string; helper: JvmHelper; painter: Painter; fonts?: Promise<string[]> } | undefined;
  private users = 0;

  constructor(private readonly assets: string, private readonly log: vscode.OutputChannel) {}

  /** Throws a `UserError` when there is no JDK. */
  get painter(): Painter {
    return this.current().painter;
  }

  /** The font families that the JVM has; none without one. */
  async fonts(): Promise<string[]> {
    try {
      const running = this.current();
      return await (running.fonts ??= running.painter.environment().then(({ fonts }) => fonts));
    } catch {
      return [];
    }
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
    this.running?.helper.dispose();
    this.running = undefined;
  }

  private current(): NonNullable<SharedPainter['running']> {
    const home = setting('jdk', '');
    if (this.running?.home === home) return this.running;
    this.dispose();
    if (this.users === 0) throw new Error('No designer is open.');
    const helper = new JvmHelper(findJdk({ home, minimumVersion: HELPER_JDK }), this.assets, (text) => this.log.append(text));
    return (this.running = { home, helper, painter: new Painter(helper) });
  }
}
