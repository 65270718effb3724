import type { Nature, Placing } from './gesture';

/** What the rules need to know of a container. */
export interface Receiver {
  name: string;
  placing: Placing | undefined;
  /** It is a window that has no menu bar yet. */
  takesMenuBar: boolean;
  /** How many of its children stay. */
  occupied: number;
}

const NAMES: Record<Nature, string> = {
  component: 'A component', window: 'A window', menuBar: 'A menu bar', menu: 'A menu', menuItem: 'A menu item', popup: 'A pop-up menu', bean: 'A bean that is not visual',
};
const ROOM: Partial<Record<Placing, [most: number, reason: string]>> = {
  Scroll: [1, 'holds one component. Enclose several in a panel'], Split: [2, 'holds two components'], Border: [5, 'has a border layout, with only five places'],
};

/** These stand under Other Components, wherever they are dropped from the palette. */
export const standsApart = (nature: Nature): boolean => nature === 'window' || nature === 'popup' || nature === 'bean';

/** Why components of these natures cannot go into the container, if they cannot. The page asks while dragging, and the model again. */
export function whyNot(natures: readonly Nature[], { name, placing, takesMenuBar, occupied }: Receiver): string | undefined {
  if (!placing) return `${name} is not a container.`;
  for (const nature of natures) {
    if (standsApart(nature)) return `${NAMES[nature]} cannot go into ${name}. It belongs under Other Components.`;
    if (nature === 'menuBar') return takesMenuBar && natures.length === 1 ? undefined : 'A menu bar goes on a window that has none.';
    if (placing === 'MenuBar' && nature === 'component') return 'A menu bar holds menus.';
    if ((nature === 'menu' || nature === 'menuItem') && placing !== 'Menu' && placing !== 'MenuBar') return `${NAMES[nature]} goes into a menu${nature === 'menu' ? ' bar or a menu' : ''}.`;
  }
  if (placing === 'Code') return `The layout of ${name} is stored as code. Use Set Layout on it first.`;
  const [most = Infinity, reason] = ROOM[placing] ?? [];
  return occupied + natures.length > most ? `${name} ${reason}.` : undefined;
}
