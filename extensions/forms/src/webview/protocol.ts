import type { Picture } from '../model/picture/picture';

/** Something that the user should know, with what can be done about it. */
export interface Notice {
  severity: 'error' | 'warning' | 'info';
  text: string;
  actions: string[];
}

/** A component, as far as the page needs to know it. Parents come before their children. */
export interface Part {
  name: string;
  label: string;
  parent: string | undefined;
  children: string[];
  /** The text that can be edited in place. */
  text?: string;
}

export interface DesignState {
  /** Set for a form that is a window. */
  windowTitle: string | undefined;
  parts: Part[];
  notices: Notice[];
  /** There is no picture, and none is coming. */
  blank: boolean;
}

export type ToPage =
  | { type: 'state'; state: DesignState }
  | { type: 'picture'; picture: Picture }
  | { type: 'selection'; names: string[] }
  | { type: 'editText'; name: string }
  | { type: 'refused'; message: string };

export type FromPage =
  /** Device pixels for each pixel of the form. The first one also says that the page is ready. */
  | { type: 'scale'; scale: number; isFirst: boolean }
  | { type: 'select'; names: string[]; byPointer: boolean }
  | { type: 'setText'; name: string; text: string }
  | { type: 'open'; name: string }
  | { type: 'noticeAction'; notice: string; action: string }
  | { type: 'showSource' };
