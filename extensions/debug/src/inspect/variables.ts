import type { DebugProtocol } from '@vscode/debugprotocol';
import { messageOf, UserError } from '@shared/text/problems';
import { evaluateIn, type EvaluationSettings, type Evaluator } from '../expression/evaluator';
import { parseExpression } from '../expression/parser';
import { ignore } from '../jdwp/errors';
import { asReference, isObject, type Reference, type Value } from '../jdwp/values';
import { LIMITS } from '../limits';
import { callToString, HaltCaller } from '../mirrors/calls';
import { type Frame, type Halt, MOVED_ON } from '../mirrors/halt';
import { nameOf, STRING } from '../mirrors/signatures';
import { type Child, childrenOf, type Lister, localsOf, type Page, staticsOf } from './children';
import { Handles } from './handles';
import { primitiveSummary, quoted, shorten, summarize, type Summary } from './summary';

interface Container {
  frame: Frame;
  list: Lister;
  /** The rows that have been listed, by name. */
  rows: Map<string, Child>;
  /** Its one row is an object with the text of its `toString`. */
  lazy?: boolean;
}

type Shown = Omit<DebugProtocol.Variable, 'name'>;

/** The values that the client can see and open. They last as long as their thread's halt. */
export class Variables {
  private readonly containers = new Handles<Container>(({ frame }) => frame.halt);
  private summaries = new WeakMap<Halt, Map<string, Promise<Summary>>>();
  /** For clients that send no format with their requests. */
  hexadecimal = false;

  constructor(private readonly settings: () => EvaluationSettings) {}

  scopes(frame: Frame): DebugProtocol.Scope[] {
    return [
      { name: 'Local', presentationHint: 'locals', variablesReference: this.open(frame, localsOf(frame)), expensive: false },
      { name: 'Static', variablesReference: this.open(frame, staticsOf(frame)), expensive: false },
    ];
  }

  /** Starts on the locals that the client is about to ask for, so that they share the call stack's round trips. */
  prefetch(frame: Frame): Promise<unknown> {
    return localsOf(frame)({})
      .then((rows) => Promise.all(rows.map(async ({ value }) => value && this.summary(frame.halt, value, this.hexadecimal))))
      .catch(ignore);
  }

  row(reference: number, name: string): Child | undefined {
    return this.containers.get(reference)?.rows.get(name);
  }

  list(reference: number, page: Page, hex = this.hexadecimal): Promise<DebugProtocol.Variable[]> {
    const { frame, list, rows, lazy } = this.container(reference);
    return frame.halt.exclusive(async () => Promise.all((await list(page)).map(async (child) => {
      rows.set(child.name, child);
      const shown = await this.show(frame, child, hex, !lazy);
      return { name: child.name, ...shown, ...(lazy && { value: await this.print(frame.halt, asReference(child.value), shown.value) }) };
    })));
  }

  set(reference: number, name: string, text: string, hex = this.hexadecimal): Promise<Shown> {
    const { frame, rows, list } = this.container(reference);
    const expression = parseExpression(text);
    return this.run(frame, async (evaluator) => {
      const index = /^\[?(\d+)\]?$/.exec(name)?.[1];
      const row = rows.get(name) ?? (index ? (await list({ start: Number(index), count: 1 }))[0] : (await list({})).find((each) => each.name === name));
      if (!row?.assign) throw new UserError(`${name} cannot be changed.`);
      const value = await row.assign(evaluator, expression);
      this.summaries = new WeakMap();
      return this.show(frame, { ...row, value }, hex, false);
    });
  }

  /** Gives the value as Java prints it. */
  evaluate(frame: Frame, text: string, { hex = this.hexadecimal, whole = false }): Promise<Shown> {
    const expression = parseExpression(text);
    return this.run(frame, async (evaluator) => {
      const operand = await evaluator.value(expression);
      const { value, type } = operand;
      const { conversions } = evaluator.scope;
      this.summaries = new WeakMap();
      if (value.tag === 'text' || (whole && (await conversions.actualType(operand)) === STRING)) {
        const string = await conversions.text(operand);
        return { value: whole ? string : quoted(string), type: nameOf(STRING), variablesReference: 0 };
      }
      const path = ['name', 'this', 'field', 'index', 'call'].includes(expression.kind) ? text : `(${text})`;
      const shown = await this.show(frame, { name: '', value, signature: type, path }, hex, false);
      const primitive = await conversions.tryPrimitive(operand);
      if (primitive)
        return {
          ...shown,
          value: primitive.tag === 'F' || primitive.tag === 'D' ? await conversions.primitiveText(primitive) : primitiveSummary(primitive, hex),
        };
      const { kind, size = 0 } = await this.summary(frame.halt, value, hex);
      const prints = kind === 'printable' || kind === 'constant' || (kind === 'collection' && size <= LIMITS.printedElements);
      return prints && frame.halt.byEvent ? { ...shown, value: await this.print(frame.halt, asReference(value), shown.value) } : shown;
    });
  }

  run<T>(frame: Frame, work: (evaluator: Evaluator) => Promise<T>): Promise<T> {
    return frame.halt.exclusive(() => evaluateIn(frame, this.settings(), work));
  }

  private container(reference: number): Container {
    const container = this.containers.get(reference);
    if (!container) throw new UserError(MOVED_ON);
    return container;
  }

  private open(frame: Frame, list: Lister, lazy = false): number {
    return this.containers.add({ frame, list, lazy, rows: new Map() });
  }

  private summary(halt: Halt, value: Value, hex: boolean): Promise<Summary> {
    if (!isObject(value)) return summarize(halt.vm, value, { hex });
    const known = this.summaries.get(halt) ?? new Map<string, Promise<Summary>>();
    const key = `${value.id} ${hex}`;
    const summary = known.get(key) ?? summarize(halt.vm, value, { hex });
    this.summaries.set(halt, known.set(key, summary));
    return summary;
  }

  private async print(halt: Halt, object: Reference, fallback: string): Promise<string> {
    try {
      return shorten(await callToString(new HaltCaller(halt, Math.min(LIMITS.toStringTime, this.settings().time)), object), LIMITS.shownCharacters);
    } catch (error) {
      return `${fallback} (toString() failed. ${messageOf(error)})`;
    }
  }

  private async show(frame: Frame, child: Child, hex: boolean, mayBeLazy: boolean): Promise<Shown> {
    const { value, note = '', list, signature, path, assign } = child;
    if (!value)
      return { value: note, variablesReference: list ? this.open(frame, list) : 0, presentationHint: { kind: 'virtual', attributes: ['readOnly'] } };
    const { text, type, kind, size } = await this.summary(frame.halt, value, hex);
    const lazy = mayBeLazy && kind === 'printable' && frame.halt.byEvent;
    const opens = kind !== 'plain' && !(kind === 'array' && size === 0);
    return {
      value: text,
      type: type ?? (signature && nameOf(signature)),
      evaluateName: path,
      variablesReference: !opens ? 0 : lazy ? this.open(frame, () => Promise.resolve([child]), true) : this.open(frame, childrenOf(frame, value, path)),
      indexedVariables: size,
      namedVariables: kind === 'collection' && size !== undefined ? 1 : undefined,
      presentationHint: { ...(lazy && { lazy }), ...(!assign && { attributes: ['readOnly'] }) },
    };
  }
}
