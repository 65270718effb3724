import { Emitter } from '@shared/platform/events';
import { EMPTY_LOOKUP, fixedLookup, item, key } from '@shared/platform/lookup';
import type { Node } from '@shared/platform/node';
import type { PropertySet } from '@shared/platform/properties';
import { describeDeadlock, type ThreadInfo, type ThreadReport } from '../protocol';

/** In a thread's node: the number that the debug session knows it by. */
export const THREAD_ID = key<number>('beanery.debug.threadId');

/** How a node is to look now. */
interface Look extends Pick<Node, 'name' | 'displayName' | 'description' | 'tooltip' | 'icon' | 'kind' | 'expanded'> {
  thread?: number;
  facts?: Record<string, string>;
  below: Look[];
}

const STATE_ICONS: Record<ThreadInfo['state'], string> = { running: 'play', sleeping: 'watch', waiting: 'clock', blocked: 'lock' };

function threadLook(thread: ThreadInfo, { threads, deadlocks }: ThreadReport): Look {
  const { id, name, state, suspended, virtual, group, owns, waitsFor, heldBy, place = '' } = thread;
  const deadlocked = deadlocks.some((cycle) => cycle.includes(id));
  const holder = threads.find((each) => each.id === heldBy)?.name;
  const label = name || `Virtual thread ${id}`;
  return {
    name: `thread ${id}`,
    displayName: label,
    description: [deadlocked ? 'deadlocked' : suspended && state === 'running' ? '' : state, suspended && 'suspended', virtual && 'virtual']
      .filter(Boolean)
      .join(', '),
    tooltip: place || undefined,
    icon: deadlocked ? 'error' : suspended ? 'debug-pause' : STATE_ICONS[state],
    kind: suspended ? 'suspendedThread' : 'runningThread',
    expanded: deadlocked,
    thread: id,
    facts: {
      Name: label,
      State: state,
      Suspended: String(suspended),
      Virtual: String(virtual),
      Group: group.join(' / '),
      Place: place,
      Owns: owns.join(', '),
      'Waits for': waitsFor ?? '',
    },
    below: [
      ...owns.map((lock) => ({ name: `owns ${lock}`, icon: 'key', below: [] })),
      ...(waitsFor ? [{ name: `waits for ${waitsFor}`, description: holder && `held by ${holder}`, icon: 'lock', below: [] }] : []),
    ],
  };
}

function groupContent(threads: ThreadInfo[], depth: number, report: ThreadReport): Look[] {
  const groups = [...new Set(threads.flatMap(({ group }) => group.slice(depth, depth + 1)))];
  return [
    ...groups.map((name): Look => {
      const members = threads.filter(({ group }) => group[depth] === name);
      const below = groupContent(members, depth + 1, report);
      return {
        name: `group ${name}`,
        displayName: name,
        description: String(members.length),
        icon: 'folder',
        kind: 'threadGroup',
        expanded: members.length <= 50 || depth === 0,
        below,
      };
    }),
    ...threads.filter(({ group }) => group.length === depth).map((thread) => threadLook(thread, report)),
  ];
}

function rootLook(report: ThreadReport): Look {
  const deadlocks = report.deadlocks.map((cycle): Look => ({
    name: `deadlock ${cycle.join(' ')}`, displayName: 'Deadlock', tooltip: describeDeadlock(report, cycle), icon: 'error', expanded: true,
    below: report.threads.filter(({ id }) => cycle.includes(id)).map((thread) => threadLook(thread, report)),
  }));
  return { name: 'threads', below: [...deadlocks, ...groupContent(report.threads, 0, report)] };
}

/** A thread, group or monitor. It stays the same node from one report to the next, so that views keep their selection. */
export class ThreadTreeNode implements Node {
  private look: Look;
  private below = new Map<string, ThreadTreeNode>();
  private readonly changed = new Emitter();
  readonly onDidChange = this.changed.event;
  readonly lookup: Node['lookup'];

  constructor(look: Look = { name: 'threads', below: [] }) {
    this.look = look;
    this.lookup = look.thread === undefined ? EMPTY_LOOKUP : fixedLookup(item(THREAD_ID, look.thread));
    this.adopt(look);
  }

  get name(): string { return this.look.name; }
  get displayName(): string | undefined { return this.look.displayName; }
  get description(): string | undefined { return this.look.description; }
  get tooltip(): string | undefined { return this.look.tooltip; }
  get icon(): string | undefined { return this.look.icon; }
  get kind(): string | undefined { return this.look.kind; }
  get expanded(): boolean | undefined { return this.look.expanded; }
  get children(): Node['children'] { return this.below.size === 0 ? undefined : () => [...this.below.values()]; }

  readonly propertySets = (): PropertySet[] =>
    (this.look.facts ? [{ name: 'Thread', properties: Object.entries(this.look.facts).map(([name, value]) => ({ name, value })) }] : []);

  /** For the root. */
  show(report: ThreadReport): void {
    this.adopt(rootLook(report));
  }

  private adopt(look: Look): void {
    const outside = ({ below, ...own }: Look): string => JSON.stringify([own, below.map(({ name }) => name)]);
    const different = outside(look) !== outside(this.look);
    this.look = look;
    this.below = new Map(look.below.map((each) => {
      const known = this.below.get(each.name);
      known?.adopt(each);
      return [each.name, known ?? new ThreadTreeNode(each)];
    }));
    if (different) this.changed.fire();
  }
}
