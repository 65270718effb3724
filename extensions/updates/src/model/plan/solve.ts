// Chooses one version of each module that is needed. Choices are made best first, and a dead end jumps back to the
// latest choice that had a part in it. Without conflicts, each need is looked at once.
import { UserError } from '@shared/text/problems';
import { LIMITS } from '../limits';
import type { Module } from '../module';
import { meets, type Need, type Stock } from './stock';

/** A need that could not be met. */
export interface DeadEnd {
  need: Need;
  /** The choice that stood in the way, if one did. */
  rival?: Pick<Choice, 'module' | 'need'>;
}

export interface Choice {
  module: Module;
  need: Need;
  /** Why the best candidate was not taken. */
  passedOver?: { module: Module; why: DeadEnd };
}

interface Decision {
  need: Need;
  untried: Module[];
  module?: Module;
  passedOver?: Choice['passedOver'];
  /** The ids whose choices ruled out the candidates so far. */
  blame?: Set<string>;
  /** The queues as they were before the choice. */
  marks: { done: number; length: number }[];
}

interface Queue {
  needs: Need[];
  done: number;
}

class Search {
  /** Tokens wait for modules, since a module that comes anyway may provide them. */
  private readonly queues: [modules: Queue, tokens: Queue] = [{ needs: [], done: 0 }, { needs: [], done: 0 }];
  private readonly decisions: Decision[] = [];
  private readonly chosen = new Map<string, Choice>();
  private readonly providers = new Map<string, number>();
  /** Modules that cannot be had whatever else is chosen. */
  private readonly hopeless = new Map<Module, DeadEnd>();
  private retries = 0;

  constructor(private readonly stock: Stock, private readonly isWaived: (need: Need) => boolean) {}

  run(requests: readonly Need[]): Map<string, Choice> | DeadEnd {
    this.enqueue(requests);
    for (let need = this.nextNeed(); need; need = this.nextNeed()) {
      if (this.isMet(need)) continue;
      const marks = this.queues.map(({ done, needs }) => ({ done, length: needs.length }));
      let decision: Decision = { need, untried: this.stock.candidatesFor(need).toReversed(), marks };
      while (!this.choose(decision)) {
        const why = decision.passedOver?.why ?? { need: decision.need };
        const earlier = this.jumpBack(decision, why);
        if (!earlier) return why;
        decision = earlier;
      }
    }
    return this.chosen;
  }

  private enqueue(needs: readonly Need[]): void {
    for (const need of needs) if (!this.isWaived(need)) this.queues[need.kind === 'token' ? 1 : 0].needs.push(need);
  }

  private nextNeed(): Need | undefined {
    const queue = this.queues.find(({ needs, done }) => done < needs.length);
    return queue?.needs[queue.done++];
  }

  private isMet(need: Need): boolean {
    if (need.kind === 'token') return (this.providers.get(need.token) ?? 0) > 0;
    const module = this.chosen.get(need.id)?.module;
    return module !== undefined && meets(module, need);
  }

  private count({ provides }: Module, change: number): void {
    for (const token of provides) this.providers.set(token, (this.providers.get(token) ?? 0) + change);
  }

  /** Takes the next candidate that is still possible. */
  private choose(decision: Decision): boolean {
    for (let module = decision.untried.pop(); module; module = decision.untried.pop()) {
      const rival = this.chosen.get(module.id);
      const hopeless = this.hopeless.get(module);
      const why = hopeless ?? (rival && { need: decision.need, rival });
      if (why) {
        if (!hopeless) (decision.blame ??= new Set()).add(module.id);
        decision.passedOver ??= { module, why };
        continue;
      }
      decision.module = module;
      this.decisions.push(decision);
      this.chosen.set(module.id, { module, need: decision.need, passedOver: decision.passedOver });
      this.count(module, 1);
      this.enqueue(this.stock.needsOf(module));
      return true;
    }
    return false;
  }

  /** Undoes choices up to the latest one to blame, and returns that. */
  private jumpBack({ need, blame = new Set() }: Decision, why: DeadEnd): Decision | undefined {
    if (need.by) blame.add(need.by.id);
    for (let decision = this.decisions.pop(); decision?.module && blame.size > 0; decision = this.decisions.pop()) {
      const { module, marks } = decision;
      this.chosen.delete(module.id);
      this.count(module, -1);
      if (!blame.delete(module.id)) continue;
      if (blame.size === 0) this.hopeless.set(module, why);
      else if (++this.retries > LIMITS.planRetries) {
        throw new UserError(`No set of versions that fit together was found in ${LIMITS.planRetries} tries. Install fewer extensions at a time.`);
      }
      for (const id of blame) (decision.blame ??= new Set()).add(id);
      decision.passedOver ??= { module, why };
      this.queues.forEach((queue, index) => {
        queue.done = marks[index]?.done ?? 0;
        queue.needs.length = marks[index]?.length ?? 0;
      });
      return decision;
    }
    return undefined;
  }
}

/** The choices by id, with installed modules that stay among them, or why there can be none. */
export const solve = (stock: Stock, requests: readonly Need[], isWaived: (need: Need) => boolean): Map<string, Choice> | DeadEnd =>
  new Search(stock, isWaived).run(requests);
