import { HelperLost, JvmHelper } from '@shared/java/helper/process';
import type { Jdk } from '@shared/java/jdk';
import { UserError } from '@shared/text/problems';
import type { BeanState, LiveState, LoggedEvent, Touch } from '../../webview/customizer/protocol';
import { LIMITS } from '../limits';

/** A class to make an instance of, or a `.ser` or XML file to read one from. */
export type Origin = { className: string } | { file: string };

export interface LiveOptions {
  jdk: Jdk;
  /** The folder that holds the helper. */
  assets: string;
  log?: (text: string) => void;
  limits?: Pick<typeof LIMITS, 'start' | 'step'>;
}

/** The JVM has ended, and the instance with it. */
export class BeanLost extends UserError {}

/** One instance of a bean, in a JVM of its own. It runs the project's code, so make one only in a trusted workspace. */
export class LiveBean {
  private readonly helper: JvmHelper;
  private readonly limits: NonNullable<LiveOptions['limits']>;
  private lost: BeanLost | undefined;

  constructor({ jdk, assets, log, limits = LIMITS }: LiveOptions) {
    this.helper = new JvmHelper(jdk, assets, { service: 'beans', log });
    this.limits = limits;
  }

  open(origin: Origin, classPath: readonly string[]): Promise<LiveState> {
    return this.ask('open', { ...origin, classPath, longestSide: LIMITS.pictureSide }, this.limits.start);
  }

  /** Rejects with the cause where the bean refuses or throws, and stays usable unless that is a `BeanLost`. */
  touch({ kind, ...details }: Touch): Promise<LiveState> {
    return this.ask(kind, details, this.limits.step);
  }

  async save(format: 'ser' | 'xml'): Promise<{ bytes: Buffer; warnings: string[] }> {
    const { result, attachment } = await this.request<{ warnings: string[] }>('save', { format }, this.limits.step);
    return { bytes: attachment, warnings: result.warnings };
  }

  dispose(): void {
    this.helper.dispose();
  }

  private async ask(method: string, params: object, timeLimit: number): Promise<LiveState> {
    type Answer = { bean?: BeanState; events: LoggedEvent[]; size?: [number, number]; paintFault?: string };
    const { result, attachment } = await this.request<Answer>(method, params, timeLimit);
    return { ...result, picture: attachment.length > 0 ? `data:image/png;base64,${attachment.toString('base64')}` : undefined };
  }

  private async request<Result>(method: string, params: object, timeLimit: number): Promise<{ result: Result; attachment: Buffer }> {
    try {
      return await this.helper.request<Result>(`beans.${method}`, params, timeLimit);
    } catch (error) {
      if (error instanceof HelperLost) {
        const culprit = error.culprit ?? "The bean's own code";
        this.lost = new BeanLost(error.timedOut
          ? `${culprit} did not finish within ${timeLimit / 1000} s, so the bean was stopped.`
          : `${culprit} ended the JVM. ${error.reason}`);
        this.dispose();
      }
      throw this.lost ?? error;
    }
  }
}
