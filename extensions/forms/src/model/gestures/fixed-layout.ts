import type { Box } from '../geometry';
import { constrain, fixedPlace } from './constraints';
import type { Session } from './session';

/** Puts children of an Absolute, null or layered container at boxes of the picture. */
export function setFixedBounds(session: Session, container: string, boxes: ReadonlyMap<string, Box>): void {
  const { draft } = session;
  const [parent, inside] = [draft.component(container), session.inside(container)];
  draft.apply([...boxes].flatMap(([name, box]) => {
    const preferred = session.measure(name)?.preferred;
    // AbsoluteLayout can ask a component for its size when the program runs. The others need numbers.
    const size = (side: 'width' | 'height'): number => (parent.layout?.kind === 'Absolute' && preferred?.[side] === box[side] ? -1 : box[side]);
    const child = draft.component(name);
    return constrain(draft.text, child, fixedPlace(parent, child, { x: box.x - inside.x, y: box.y - inside.y, width: size('width'), height: size('height') }));
  }));
}
