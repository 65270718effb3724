import type { Field, Values } from '../model/editors/editor';
import type { GroupTrees } from '../model/form/group-tree';
import type { Size } from '../model/geometry';
import type { Gesture, Nature, PaletteItem, Placing } from '../model/gestures/gesture';
import type { Measure, Picture } from '../model/picture/picture';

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
  /** A window's menu bar is among them. */
  children: string[];
  nature: Nature;
  /** Set for a container. */
  placing?: Placing;
  takesMenuBar?: boolean;
  /** Of a Free Design container. */
  trees?: GroupTrees;
  /** Its place in a border layout or a split pane. */
  side?: string;
  /** A split pane that is divided into top and bottom. */
  isVertical?: boolean;
  /** It came with its scroll pane, and is moved and resized by that. */
  isWrapped?: boolean;
  /** The text that can be edited in place, and the title of its tab. */
  text?: string;
  tabTitle?: string;
}

export interface PaletteEntry extends PaletteItem {
  id: string;
  label: string;
  /** A codicon's name, or a `data:` URI. */
  icon: string;
}

export interface PaletteCategory {
  label: string;
  collapsed: boolean;
  entries: PaletteEntry[];
}

export interface DesignState {
  /** Set for a form that is a window. */
  windowTitle: string | undefined;
  parts: Part[];
  /** The container that the picture shows. */
  shown: string;
  notices: Notice[];
  /** The locale whose texts are shown, and those to choose from. There are none for a form without bundles. */
  locale: string;
  locales: string[];
  /** There is no picture, and none is coming. */
  blank: boolean;
}

/** How the form is shown while it is previewed. Nothing of it is stored. */
export interface Preview {
  lookAndFeel?: string;
  size?: Size;
}

export interface PanelState {
  /** Another for each opening. */
  id: number;
  /** That of the message which this answers. */
  turn: number;
  title: string;
  pages: string[];
  page: number;
  fields: Field[];
  values: Values;
  /** Why the values cannot be used. */
  problem?: string;
  /** The lines that they remove from and add to the Java. */
  java: string[];
  /** A CSS cursor to try out. */
  cursor?: string;
}

export interface PanelMessage {
  type: 'panel';
  action: 'change' | 'browse' | 'apply' | 'cancel';
  turn: number;
  page: number;
  values: Values;
  /** The one that a file is browsed for. */
  field?: string;
}

export type ToPage =
  | { type: 'panel'; panel: PanelState | undefined }
  | { type: 'state'; state: DesignState }
  | { type: 'picture'; picture: Picture }
  | { type: 'selection'; names: string[] }
  | { type: 'palette'; categories: PaletteCategory[] }
  /** How large a palette item will be. */
  | { type: 'probed'; id: string; measure: Measure }
  | { type: 'looks'; looks: string[]; hasDisplay: boolean }
  | { type: 'editText'; name: string }
  | { type: 'refused'; message: string };

/** The commands that the page's keys and buttons run, without `beanery.forms.`. */
export const PAGE_COMMANDS = ['showSource', 'cut', 'copy', 'paste', 'duplicate', 'delete', 'previewLive', 'addToPalette', 'addLocale'] as const;

export type FromPage =
  | PanelMessage
  | { type: 'locale'; locale: string }
  /** Files that were dropped on the form, as a list of URIs. */
  | { type: 'dropFiles'; uris: string; container: string | undefined }
  /** Device pixels for each pixel of the form. The first one also says that the page is ready. */
  | { type: 'scale'; scale: number; isFirst: boolean }
  | { type: 'select'; names: string[]; byPointer: boolean }
  | { type: 'setText'; name: string; text: string; ofTab: boolean }
  | { type: 'open'; name: string }
  | { type: 'gesture'; gesture: Gesture }
  /** Adds a palette item to the selected container. */
  | { type: 'add' | 'probe'; id: string }
  | { type: 'show'; container: string }
  | { type: 'preview'; preview: Preview | undefined }
  | { type: 'noticeAction'; notice: string; action: string }
  | { type: 'command'; command: (typeof PAGE_COMMANDS)[number] };
