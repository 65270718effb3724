import { incompatibility } from '../editor';
import { ANY_VERSION, labelOf, type Module } from '../module';
import type { DeadEnd } from './solve';
import { meets, type Need, type Stock } from './stock';

function wishOf(need: Need, stock: Stock): string {
  const who = need.by && `${stock.isInstalled(need.by) ? 'the installed ' : ''}${labelOf(need.by)}`;
  if (need.kind === 'token') return `${who} requires the token "${need.token}"`;
  const what = need.range === ANY_VERSION ? need.id : `${need.id} ${need.range}`;
  const wishes = {
    request: `you asked for ${what}`, dependency: `${who} needs ${what}`, member: `${who} packs ${what}`, dependent: `${what} is installed`,
  };
  return wishes[need.kind];
}

function lackOf(need: Need, stock: Stock): string {
  const named: readonly Module[] = (need.kind === 'request' ? need.among : undefined) ?? stock.offers.named(need);
  const fitting = named.filter((offer) => meets(offer, need));
  const installed = need.kind === 'token' ? undefined : stock.installed(need.id);
  const present = installed ? `, and ${installed.version} is installed` : '';
  if (named.length === 0) return `no centre offers it${present}. Add a centre that does, or install it first`;
  if (fitting.length === 0) return `the centres offer only ${[...new Set(named.map(({ version }) => version))].slice(0, 5).join(', ')}${present}`;
  const reasons = fitting.map((offer) => ({ offer, reason: incompatibility(offer, stock.editor) }));
  const older = reasons.find(({ reason }) => reason === undefined)?.offer;
  if (older) return `${labelOf(stock.installed(older.id) ?? older)} is installed, and only ${older.version} fits. Install that version first`;
  return reasons.slice(0, 3).map(({ offer, reason }) => `${labelOf(offer)} ${reason}`).join('; ');
}

/** One sentence, which starts in lower case. */
export function explain({ need, rival }: DeadEnd, stock: Stock): string {
  if (!rival) return `${wishOf(need, stock)}, but ${lackOf(need, stock)}.`;
  const version = rival.need.kind === 'dependency' || rival.need.kind === 'member' ? '' : ` (${labelOf(rival.module)})`;
  return `${wishOf(need, stock)}, but ${wishOf(rival.need, stock)}${version}, and only one version can be installed.`;
}
