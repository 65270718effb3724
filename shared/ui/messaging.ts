declare function acquireVsCodeApi(): { postMessage(message: unknown): void; getState(): unknown; setState(state: unknown): void };

export interface HostConnection<Outgoing, State> {
  post(message: Outgoing): void;
  /** Survives the page being hidden and the window being reloaded. */
  state: State | undefined;
}

/** Connects a page to its extension. VS Code allows this once per page. */
export function connectToHost<Incoming, Outgoing, State = never>(receive: (message: Incoming) => void): HostConnection<Outgoing, State> {
  const api = acquireVsCodeApi();
  window.addEventListener('message', (event: MessageEvent<Incoming>) => {
    if (event.origin === window.origin) receive(event.data);
  });
  return {
    post: (message) => api.postMessage(message),
    get state() {
      return api.getState() as State | undefined;
    },
    set state(state) {
      api.setState(state);
    },
  };
}
