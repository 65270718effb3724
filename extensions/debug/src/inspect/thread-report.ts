import type { Debuggee } from '../control/debuggee';
import { ignore } from '../jdwp/errors';
import { type Id, isObject, reference, type Reference } from '../jdwp/values';
import { LIMITS } from '../limits';
import { shortNameOf } from '../mirrors/signatures';
import type { Vm } from '../mirrors/vm';
import type { ThreadInfo, ThreadReport } from '../protocol';

const STATES = ['ended', 'running', 'sleeping', 'blocked', 'waiting'] as const;
const VIRTUAL_THREAD = 'Ljava/lang/VirtualThread;';

const foundOnHeap = new WeakMap<Vm, Id[]>();

const lockName = async (vm: Vm, lock: Reference): Promise<string> => `${shortNameOf(await vm.signatureOf(lock))}@${lock.id}`;

async function groupPath(vm: Vm, group: Id, known: Map<Id, Promise<string[]>>): Promise<string[]> {
  if (group === 0n) return [];
  const ask = async (): Promise<string[]> => {
    const [name, parent] = await Promise.all([vm.jdwp.groupName(group), vm.jdwp.groupParent(group)]);
    return [...(await groupPath(vm, parent, known)), name];
  };
  const found = known.get(group) ?? ask();
  known.set(group, found);
  return found;
}

/** The JVM lists virtual threads only if it was started for that. Otherwise they have to be found on the heap. */
async function candidates({ vm, threads }: Debuggee, searchHeap: boolean): Promise<Id[]> {
  const [listed, [virtualType]] = await Promise.all([vm.jdwp.allThreads(), searchHeap ? vm.loadedTypes(VIRTUAL_THREAD) : []]);
  const onHeap = virtualType ? await vm.jdwp.instances(virtualType.id, LIMITS.virtualThreads).catch(() => []) : [];
  if (virtualType) foundOnHeap.set(vm, onHeap.map(({ id }) => id));
  const platform = threads.listed().map(({ id }) => id);
  return [...new Set([...platform, ...listed, ...(foundOnHeap.get(vm) ?? [])])].slice(0, platform.length + LIMITS.virtualThreads);
}

async function inspect({ vm, threads }: Debuggee, id: Id, groups: Map<Id, Promise<string[]>>): Promise<ThreadInfo | undefined> {
  const { jdwp } = vm;
  const [name, status, virtual, group, owned, contended, frames, blocker] = await Promise.all([
    jdwp.threadName(id),
    jdwp.threadStatus(id),
    threads.isVirtual(id),
    jdwp.threadGroup(id).then((each) => groupPath(vm, each, groups)),
    jdwp.ownedMonitors(id).catch(() => []),
    jdwp.contendedMonitor(id).catch(ignore),
    jdwp.frames(id, 1).catch(() => []),
    vm.follow(reference(id), 'parkBlocker'),
  ]);
  const state = STATES[status];
  if (!state || state === 'ended') return undefined;
  const thread = threads.of(id, virtual);
  const [lock, place] = [[contended, blocker].find(isObject), frames[0] && (await vm.placeOf(frames[0].location))];
  const holder = state === 'waiting' ? await vm.follow(blocker, 'exclusiveOwnerThread') : undefined;
  return {
    id: thread.number, name, state, virtual, group,
    suspended: thread.halt?.stop !== undefined,
    owns: await Promise.all(owned.map((each) => lockName(vm, each))),
    waitsFor: lock && (await lockName(vm, lock)),
    heldBy: isObject(holder) ? threads.of(holder.id).number : undefined,
    place: place && `${shortNameOf(place.signature)}.${place.method?.name ?? '?'}${place.line === undefined ? '' : `:${place.line}`}`,
  };
}

/** Each cycle of threads that wait for each other, once. */
function cyclesAmong(threads: ThreadInfo[]): number[][] {
  const next = new Map(threads.map(({ id, heldBy }) => [id, heldBy]));
  const seen = new Set<number>();
  return threads.flatMap(({ id }) => {
    const trail: number[] = [];
    let at: number | undefined = id;
    for (; at !== undefined && !seen.has(at); at = next.get(at)) {
      seen.add(at);
      trail.push(at);
    }
    return at !== undefined && trail.includes(at) ? [trail.slice(trail.indexOf(at))] : [];
  });
}

/** Holds the whole JVM for a moment, since monitors can be read only from suspended threads. */
export async function reportThreads(debuggee: Debuggee, searchHeap: boolean): Promise<ThreadReport> {
  const { jdwp } = debuggee.vm;
  await jdwp.suspendAll();
  let threads: ThreadInfo[];
  try {
    const groups = new Map<Id, Promise<string[]>>();
    const found = await Promise.all((await candidates(debuggee, searchHeap)).map((id) => inspect(debuggee, id, groups).catch(ignore)));
    threads = found.filter((each) => each !== undefined);
  } finally {
    await jdwp.resumeAll();
  }
  const owners = new Map(threads.flatMap(({ id, owns }) => owns.map((lock) => [lock, id] as const)));
  for (const thread of threads) {
    const owner = thread.state === 'blocked' ? owners.get(thread.waitsFor ?? '') : undefined;
    if (owner !== undefined && owner !== thread.id) thread.heldBy = owner;
  }
  return { threads, deadlocks: cyclesAmong(threads) };
}
