import { LIMITS } from '../limits';
import { group, isOptional, leaf, type Particle, repeats } from '../schema/content-model';
import { escapeText } from '../syntax/escape';
import { qualify, splitExpanded } from '../syntax/names';
import type { ElementRule, Rules } from './stages';

/** A piece of track that enters on the left and leaves on the right, at height 0. */
interface Track {
  width: number;
  above: number;
  below: number;
  draw(x: number, y: number): string;
}

const [GAP, BEND, HALF_BOX, LETTER] = [12, 8, 11, 7.3];

const STYLE = `
svg { color: var(--vscode-foreground, #222); font: 12px ui-monospace, Menlo, Consolas, 'DejaVu Sans Mono', monospace; }
text { fill: currentColor; } path { fill: none; stroke: currentColor; opacity: .7; }
rect { fill: var(--vscode-editorWidget-background, #f4f1ec); stroke: var(--vscode-textLink-foreground, #6f4326); }
.name { font-size: 14px; font-weight: bold; } .note { opacity: .75; }`;

const line = (x: number, y: number, length: number): string => `<path d="M${x} ${y}h${length}"/>`;
const EMPTY: Track = { width: 0, above: 0, below: 0, draw: () => '' };

function box(label: string, target?: string): Track {
  const width = Math.ceil(label.length * LETTER) + 16;
  const shape = (x: number, y: number): string =>
    `<rect x="${x}" y="${y - HALF_BOX}" width="${width}" height="${2 * HALF_BOX}" rx="${target ? 3 : HALF_BOX}"/>`
    + `<text x="${x + width / 2}" y="${y + 4}" text-anchor="middle">${escapeText(label)}</text>`;
  return { width, above: HALF_BOX, below: HALF_BOX, draw: (x, y) => (target ? `<a href="#${target}">${shape(x, y)}</a>` : shape(x, y)) };
}

const row = (tracks: Track[]): Track => tracks.reduce((left, right) => ({
  width: left.width + GAP + right.width, above: Math.max(left.above, right.above), below: Math.max(left.below, right.below),
  draw: (x, y) => left.draw(x, y) + line(x + left.width, y, GAP) + right.draw(x + left.width + GAP, y),
}));

/** The first track stays on the line, and the others branch off below it. */
function branches(tracks: Track[]): Track {
  const inner = Math.max(...tracks.map(({ width }) => width));
  let bottom = 0;
  const placed = tracks.map((track, index) => {
    const drop = index === 0 ? 0 : Math.max(2 * BEND, bottom + BEND + track.above);
    bottom = drop + track.below;
    return { track, drop };
  });
  const width = inner + 4 * BEND;
  const turn = (x: number, y: number, drop: number, bend: number): string =>
    (drop === 0 ? line(x, y, 2 * bend) : `<path d="M${x} ${y}q${bend} 0 ${bend} ${BEND}v${drop - 2 * BEND}q0 ${BEND} ${bend} ${BEND}"/>`);
  return {
    width, above: tracks[0]?.above ?? 0, below: bottom,
    draw: (x, y) => placed.map(({ track, drop }) => turn(x, y, drop, BEND) + track.draw(x + 2 * BEND, y + drop)
      + line(x + 2 * BEND + track.width, y + drop, inner - track.width) + turn(x + width, y, drop, -BEND)).join(''),
  };
}

function loop(track: Track): Track {
  const [width, rise] = [track.width + 2 * BEND, track.above + BEND];
  return {
    width, above: rise + 3, below: track.below,
    draw: (x, y) => line(x, y, BEND) + track.draw(x + BEND, y) + line(x + width - BEND, y, BEND)
      + `<path d="M${x + width - BEND} ${y}q${BEND} 0 ${BEND} ${-BEND}V${y - rise + BEND}q0 ${-BEND} ${-BEND} ${-BEND}H${x + BEND}`
      + `q${-BEND} 0 ${-BEND} ${BEND}V${y - BEND}q0 ${BEND} ${BEND} ${BEND}M${x + width / 2 + 3} ${y - rise - 3}l-5 3l5 3"/>`,
  };
}

/** Each element's rule as a railroad diagram, in one SVG picture. Before simplifying, the tracks are the lists of children that were seen. */
export function drawRules(rules: Rules): string {
  const anchors = new Map(rules.elements.map(({ name }, index) => [name, `rule-${index}`]));
  const label = (name: string): string => qualify(rules.prefixes[splitExpanded(name).uri] ?? '', splitExpanded(name).local);
  const cut = <T>(items: T[], most: number, draw: (item: T) => Track): Track[] =>
    [...items.slice(0, most).map(draw), ...(items.length > most ? [box(`${items.length - most} more`)] : [])];
  const track = (particle: Particle): Track => {
    const parts = particle.kind === 'element' ? [box(label(particle.name), anchors.get(particle.name))] : cut(particle.items, LIMITS.drawn.items, track);
    const once = parts.length === 0 ? EMPTY : particle.kind === 'choice' ? branches(parts) : row(parts);
    const many = repeats(particle) ? loop(once) : once;
    return isOptional(particle) ? branches([many, EMPTY]) : many;
  };
  const content = ({ model, samples, text }: ElementRule): Track => {
    if (model) return track(model);
    if (samples.every((sample) => sample.length === 0)) return box(text ?? 'empty');
    return branches(cut(samples, LIMITS.drawn.samples, (sample) => track(group('sequence', sample.map((name) => leaf(name))))));
  };
  let [y, width] = [0, 300];
  const pieces = rules.elements.slice(0, LIMITS.drawn.elements).map((rule) => {
    const facts = [`seen ${rule.count}×`, ...(rule.text && rule.samples.some((sample) => sample.length > 0)
      ? ['mixed with text']
      : []), ...(rule.unordered ? ['each child at most once'] : [])];
    const notes = rule.attributes.map(({ name, type, count }) => `@${label(name)}: ${type}${count < rule.count ? ', optional' : ''}`);
    const heading = `<text id="${anchors.get(rule.name)}" x="16" y="${y += 34}"><tspan class="name">${escapeText(label(rule.name))}</tspan>`
      + `<tspan class="note" dx="12">${facts.join(', ')}</tspan></text>`;
    const attributes = notes.map((note) => `<text class="note" x="32" y="${y += 18}">${escapeText(note)}</text>`).join('');
    const diagram = row([EMPTY, content(rule), EMPTY]);
    const middle = y + GAP + diagram.above;
    y = middle + diagram.below;
    width = Math.max(
      width, diagram.width + 56, ...[...notes, label(rule.name) + facts.join(', ')].map((note) => Math.ceil(note.length * (LETTER + 1)) + 56),
    );
    return `${heading}${attributes}<path d="M32 ${middle - 6}v12m${diagram.width} 0v-12"/>${diagram.draw(32, middle)}`;
  });
  const omitted = rules.elements.length - LIMITS.drawn.elements;
  if (omitted > 0) pieces.push(`<text x="16" y="${y += 34}">${omitted} more elements are not drawn.</text>`);
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${y + 24}" role="img" aria-label="The inferred rules">`
    + `<style>${STYLE}</style>\n${pieces.join('\n')}\n</svg>\n`;
}
