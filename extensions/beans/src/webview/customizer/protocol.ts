export interface LiveProperty {
  name: string;
  label: string;
  type: string;
  description: string;
  rank: 'preferred' | 'own' | 'inherited' | 'expert';
  editor: 'text' | 'lines' | 'integer' | 'number' | 'boolean' | 'color' | 'font';
  choices?: string[];
  value: string;
  writable: boolean;
  modified: boolean;
}

export interface BeanState {
  className: string;
  displayName: string;
  isSerializable: boolean;
  properties: LiveProperty[];
  /** Those of the project's own that take no arguments. */
  methods: string[];
}

export interface LoggedEvent {
  time: number;
  /** The event set's name, or `call` or `error`. */
  set: string;
  method: string;
  text: string;
}

/** `bean` and `picture` are missing where the last ones still hold, and `size` where the bean is not visual. */
export interface LiveState {
  bean?: BeanState;
  picture?: string;
  size?: [width: number, height: number];
  paintFault?: string;
  /** Since the last state. */
  events: LoggedEvent[];
}

export type Touch =
  | { kind: 'look' }
  /** Without a value, back to the first one. */
  | { kind: 'set'; name: string; value?: string }
  | { kind: 'call'; name: string }
  | { kind: 'mouse'; action: 'press' | 'drag' | 'release'; x: number; y: number }
  | { kind: 'resize'; width: number; height: number };

export type ToPage =
  | { type: 'waiting'; message: string }
  | { type: 'failed'; message: string; needsTrust: boolean }
  | { type: 'state'; state: LiveState }
  | { type: 'refused'; name: string; message: string }
  | { type: 'threw'; event: LoggedEvent };

export type FromPage =
  | { type: 'ready' | 'restart' | 'trust' }
  | { type: 'touch'; touch: Touch }
  | { type: 'save'; format: 'ser' | 'xml' };
