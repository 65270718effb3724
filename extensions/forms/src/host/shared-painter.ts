import path from 'node:path';
import * as vscode from 'vscode';
import { jdkOf } from '@shared/java/build/libraries';
import { HELPER_JDK, type HelperOptions, JvmHelper } from '@shared/java/helper/process';
import { findJdk, type Jdk } from '@shared/java/jdk';
import { findProject } from '@shared/java/project';
import type { Disposable } from '@shared/platform/events';
import { UserError } from '@shared/text/problems';
import type { FormPair } from '../model/pair';
import { type Environment, Painter, type PictureOptions } from '../model/picture/painter';
import { mayRunCodeOf } from './project-libraries';
import { setting } from './settings';

export const HAS_DISPLAY = process.platform === 'linux' ? Boolean(process.env.DISPLAY) : vscode.env.remoteName === undefined;

interface Running {
  helper: JvmHelper;
  painter: Painter;
  environment?: Promise<Environment>;
}

/** The user's choice, or else the one that a trusted project asks for. */
function jdkFor(form: vscode.Uri | undefined): Jdk {
  const home = setting('jdk', '');
  if (home) return findJdk({ home, minimumVersion: HELPER_JDK });
  return jdkOf(form && mayRunCodeOf(form) ? findProject(path.dirname(form.fsPath)) : undefined, HELPER_JDK);
}

/** One JVM for each JDK that a window's designers need. They end when the last designer closes. */
export class SharedPainter implements Disposable {
  /** By the JDK's folder. */
  private readonly running = new Map<string, Running>();
  /** By the form and the setting, since finding one reads files. */
  private readonly jdks = new Map<string, Jdk>();
  private live: JvmHelper | undefined;
  private users = 0;

  constructor(private readonly assets: string, private readonly log: vscode.OutputChannel) {}

  /** Throws a `UserError` when there is no JDK. */
  painterFor(form: vscode.Uri): Painter {
    return this.current(form).painter;
  }

  get hasJdk(): boolean {
    try {
      return this.running.size > 0 || this.current() !== undefined;
    } catch {
      return false;
    }
  }

  /** The font families and looks and feels that the JVM has; none without one. */
  async environment(): Promise<Environment> {
    try {
      const [running = this.current()] = this.running.values();
      return await (running.environment ??= running.painter.environment());
    } catch {
      return { fonts: [], looks: [] };
    }
  }

  /** Shows a form in a real window, in a JVM of its own that ends with the window or with the next one. */
  async showLive(pair: FormPair, options: PictureOptions): Promise<void> {
    if (!HAS_DISPLAY) throw new UserError('A live window needs a display where the project is. Use Preview in the designer.');
    this.live?.dispose();
    this.live = this.newHelper(jdkFor(vscode.Uri.file(pair.texts.formFile)), {});
    await new Painter(this.live).showLive(pair, options, `Preview of ${pair.java.surroundings.className}`);
  }

  /** Starts the JVM, if it can, while the page is still loading. */
  acquire(form?: vscode.Uri): Disposable {
    this.users++;
    try {
      this.current(form).helper.start();
    } catch {
      // The first drawing says why.
    }
    return { dispose: () => void (--this.users === 0 && this.dispose()) };
  }

  dispose(): void {
    this.live?.dispose();
    for (const { helper } of this.running.values()) helper.dispose();
    this.running.clear();
    this.jdks.clear();
  }

  private current(form?: vscode.Uri): Running {
    if (this.users === 0) throw new Error('No designer is open.');
    const asked = JSON.stringify([form?.fsPath, setting('jdk', ''), vscode.workspace.isTrusted]);
    const jdk = this.jdks.get(asked) ?? jdkFor(form);
    this.jdks.set(asked, jdk);
    const helper = this.running.get(jdk.home)?.helper ?? this.newHelper(jdk);
    const running = this.running.get(jdk.home) ?? { helper, painter: new Painter(helper) };
    this.running.set(jdk.home, running);
    return running;
  }

  private newHelper(jdk: Jdk, display?: HelperOptions['display']): JvmHelper {
    return new JvmHelper(jdk, this.assets, { display, log: (text) => this.log.append(text) });
  }
}
