import { UserError } from '@shared/text/problems';
import { parseExpression } from '../expression/parser';
import type { Expression } from '../expression/syntax';
import { LIMITS } from '../limits';
import { tokenize } from '../sources/tokens';

export interface TriggerText {
  condition?: string;
  hitCondition?: string;
  logMessage?: string;
}

/** What a breakpoint does when it is reached. */
export interface Trigger {
  condition?: Expression;
  /** Counts only the hits where the condition holds. */
  wantsHit(count: number): boolean;
  log?: (string | Expression)[];
}

const HIT_TESTS: Record<string, (count: number, number: number) => boolean> = {
  '=': (count, number) => count === number,
  '>': (count, number) => count > number,
  '>=': (count, number) => count >= number,
  '<': (count, number) => count < number,
  '<=': (count, number) => count <= number,
  '%': (count, number) => count % number === 0,
};

function hitTest(text: string): Trigger['wantsHit'] {
  const [, operator = '=', digits] = /^(?:([<>]=?|%|=)=?)?\s*(\d+)$/.exec(text) ?? [];
  const test = HIT_TESTS[operator];
  if (!digits || !test || (operator === '%' && Number(digits) === 0)) throw new UserError(`"${text}" is not a hit count. Write 5, >5, >=5, <5, <=5 or %5.`);
  return (count) => test(count, Number(digits));
}

function logParts(message: string): (string | Expression)[] {
  if (message.length > LIMITS.expressionLength) throw new UserError(`A log message can have ${LIMITS.expressionLength} characters at most.`);
  const start = message.search(/\{(?!\})/);
  if (start < 0) return [message];
  let open = 0;
  const close = tokenize(message.slice(start)).find(({ text }) => (open += Number(text === '{') - Number(text === '}')) === 0);
  if (!close) throw new UserError('A { in the log message is never closed.');
  return [message.slice(0, start), parseExpression(message.slice(start + 1, start + close.start)), ...logParts(message.slice(start + close.start + 1))];
}

export function parseTrigger({ condition, hitCondition, logMessage }: TriggerText): Trigger {
  return {
    condition: condition?.trim() ? parseExpression(condition) : undefined,
    wantsHit: hitCondition?.trim() ? hitTest(hitCondition.trim()) : () => true,
    log: logMessage ? logParts(logMessage) : undefined,
  };
}
