import { DebugSession, Event, Response } from '@vscode/debugadapter';
import type { DebugProtocol } from '@vscode/debugprotocol';
import { messageOf, UserError } from '@shared/text/problems';
import { CompileErrors } from '../launch/program';
import { LIMITS } from '../limits';
import { breakpointRequests, describeBreakpoint } from './breakpoint-requests';
import { controlRequests } from './control-requests';
import { inspectionRequests } from './inspection-requests';
import { lifecycleRequests } from './lifecycle-requests';
import type { Client } from './run';
import { type Handlers, SessionState } from './state';

/** Failures of these are shown as notifications. The others have a place of their own, such as the watch that failed. */
const NOTIFIED = new Set(['launch', 'attach', 'restart', 'restartFrame', 'next', 'stepIn', 'stepOut', 'pause']);

/** The Debug Adapter Protocol's side: each request has a handler, whose result or failure is its response. */
export class JavaDebugSession extends DebugSession {
  private readonly state: SessionState;
  private readonly handlers: Map<string, Handlers[string]>;

  /** `onEnd` is called once the client has gone, and the JVM has been killed or let go. */
  constructor(private readonly onEnd: () => void) {
    super();
    const client: Client = {
      traits: {},
      send: (event, body) => this.sendEvent(new Event(event, body)),
      runInTerminal: (args) => new Promise((resolve, reject) => this.runInTerminalRequest(args, LIMITS.terminalTime,
        ({ success, message }) => (success ? resolve() : reject(new UserError(`The terminal could not be opened: ${message}`))))),
    };
    this.state = new SessionState(client, (breakpoint) => {
      // Deferred, so that the client has heard of a breakpoint before it hears of a change to it.
      if (!breakpoint.request.once)
        setImmediate(() => client.send('breakpoint', { reason: 'changed', breakpoint: describeBreakpoint(breakpoint, this.state.lineShift) }));
    });
    this.handlers = new Map(
      [lifecycleRequests, breakpointRequests, controlRequests, inspectionRequests].flatMap((group) => Object.entries(group(this.state))),
    );
  }

  override shutdown(): void {
    void Promise.resolve(this.state.run?.stop({})).finally(this.onEnd);
  }

  protected override dispatchRequest(request: DebugProtocol.Request): void {
    void this.answer(request).then((response) => {
      this.sendResponse(response);
      if (request.command === 'disconnect') this.onEnd();
    });
  }

  private async answer(request: DebugProtocol.Request): Promise<DebugProtocol.Response> {
    const response: DebugProtocol.Response = new Response(request);
    try {
      const handler = this.handlers.get(request.command);
      if (!handler) throw new UserError(`The debug adapter has no request "${request.command}".`);
      return { ...response, body: await handler((request.arguments ?? {}) as never) };
    } catch (error) {
      const message = messageOf(error);
      // For a failed launch, VS Code would put a dialog about launch.json in front of the Problems view.
      const inProblems = error instanceof CompileErrors && this.state.client.traits.clientID === 'vscode';
      const showUser = NOTIFIED.has(request.command) && !inProblems;
      // Clients take braces in `format` for placeholders, so the text travels as a variable.
      const shown: DebugProtocol.Message = { id: 1, format: message.includes('{') ? '{_text}' : message, variables: { _text: message }, showUser };
      return { ...response, success: false, message, body: { error: shown } };
    }
  }
}
