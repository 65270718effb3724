import { fileURLToPath } from 'node:url';
import { isCatalogued, isWindow } from '../beans/classes';
import { resourceMapOf } from '../edit/change';
import type { Form } from '../form/form';
import type { FormPair } from '../pair';
import { construct, type Expression, helperValue, int, type Invocation, literal, type Resource, type Step, text } from '../plan/plan';

/** An expression or step as the JVM helper reads it: a string, a boolean, null, or an array that starts with its kind. */
export type Wire = string | boolean | null | Wire[];

export interface Warning {
  component: string;
  message: string;
}

export interface Script {
  steps: Wire[];
  warnings: Warning[];
}

/** The root's name in a script, which no component can have. */
export const ROOT_VARIABLE = 'this';

/** An expression that only the compiled program can evaluate. */
class NotRunnable extends Error {}
const NOT_RUNNABLE = new NotRunnable();

/** A value of a resource map, in the framework's spelling. */
function mappedValue(type: string, value: string): Expression | undefined {
  if (type === 'java.awt.Font') return helperValue('namedFont', text(value));
  const channels = (/^#[\da-f]{6}$/i.test(value) ? value.match(/\w\w/g)?.map((pair) => parseInt(pair, 16)) : value.match(/\d+/g)?.map(Number)) ?? [];
  if (type === 'java.awt.Color') return construct(type, ...channels.map(int));
  if (type === 'boolean') return literal(type, value.trim() === 'true');
  if (type === 'int' || type === 'char') return int(/^\s*-?\d+\s*$/.test(value) ? Number(value) : value.charCodeAt(0) || 0);
  return type === 'java.lang.String' || type === 'java.lang.Object' ? text(value) : undefined;
}

class ScriptWriter {
  readonly warnings: Warning[] = [];
  private owner = '';

  constructor(private readonly pair: FormPair, private readonly form: Form) {}

  step(step: Step): Wire[] {
    if (step.kind === 'blank' || step.kind === 'code') return [];
    this.owner = step.kind === 'create' ? step.name : step.owner;
    try {
      if (step.kind === 'create') return [['create', step.name, this.wire(step.value), this.form.components.get(step.name)?.likeness ?? '']];
      return [step.kind === 'run' ? ['run', step.owner, this.wire(step.call)] : ['assign', step.owner, this.wire(step.target), this.wire(step.value)]];
    } catch (error) {
      if (error instanceof NotRunnable) return [];
      throw error;
    }
  }

  private wire(expression: Expression): Wire {
    const all = (expressions: Expression[]): Wire[] => expressions.map((each) => this.wire(each));
    const invocation = ({ method, args }: Invocation): Wire[] => [method, all(args)];
    switch (expression.kind) {
      case 'literal': return expression.type === 'string' ? expression.value : expression.type === 'boolean' ? expression.value === 'true' : [expression.type, expression.value];
      case 'null': return null;
      case 'this': return ['variable', ROOT_VARIABLE];
      case 'variable': return ['variable', expression.name];
      case 'class': throw NOT_RUNNABLE;
      case 'new': return ['new', expression.className, all(expression.args)];
      case 'array': return ['array', expression.elementType, all(expression.items)];
      case 'chain': return ['calls', this.wire(expression.head), ...expression.calls.map(invocation)];
      case 'field': {
        const { target, name } = expression;
        return target.kind === 'class' ? ['constant', target.name, name] : ['field', this.wire(target), name];
      }
      case 'call': {
        const { target } = expression;
        return target.kind === 'class' ? ['static', target.name, ...invocation(expression)] : ['calls', this.wire(target), invocation(expression)];
      }
      case 'source': {
        const preview = expression.preview && ('kind' in expression.preview ? expression.preview : this.load(expression.preview));
        if (!preview) throw NOT_RUNNABLE;
        return this.wire(preview);
      }
    }
  }

  private warn(message: string): undefined {
    this.warnings.push({ component: this.owner, message });
    return undefined;
  }

  private load(resource: Resource): Expression | undefined {
    const { resources } = this.pair;
    if (resource.source === 'image') return this.image(resource.from, resource.name);
    const bundle = resource.source === 'bundle' ? resource.bundle : resourceMapOf(this.pair);
    const textAt = (key: string): string | undefined => resources.entry(bundle, key)?.value;
    const { key, type } = resource;
    if (type === 'javax.swing.Action') return helperValue('action', text((textAt(`${key}.text`) ?? key.replace(/\.Action$/, '')).replace(/&(?=\w)/, '')));
    const value = textAt(key)?.replace(/\$\{([\w.]+)\}/g, (whole, other: string) => (resource.source === 'bundle' ? whole : textAt(other) ?? whole));
    if (value === undefined) {
      // A resource map gives null for a key that it lacks, and NetBeans leaves many such keys out.
      if (resource.source === 'resourceMap' && resources.bundleFile(bundle)) return undefined;
      this.warn(resources.bundleFile(bundle) ? `${bundle}.properties has no key ${key}.` : `The bundle ${bundle}.properties is not among the project's sources.`);
      return type === 'java.lang.String' ? text(key) : undefined;
    }
    return type === 'javax.swing.Icon' ? this.image('classPath', value.startsWith('/') ? value : `/${bundle.replace(/[^/]*$/, '')}${value}`) : mappedValue(type, value);
  }

  private image(from: 'classPath' | 'file' | 'url', name: string): Expression | undefined {
    const { resources } = this.pair;
    if (from === 'url' && !/^file:\/(\/\/)?[^/]/i.test(name)) return this.warn(`The image ${name} is not downloaded for the picture.`);
    const file = from === 'classPath' ? resources.find(name) : resources.findByPath(from === 'url' ? localPath(name) : name);
    if (file) return helperValue('imageFile', text(file));
    return from === 'classPath' ? helperValue('imageResource', text(name)) : this.warn(`The image ${name} was not found.`);
  }
}

function localPath(url: string): string {
  try {
    return fileURLToPath(url);
  } catch {
    return url;
  }
}

/** The plan's steps that the helper can run, with the project's texts and images filled in. */
export function scriptOf(pair: FormPair, form: Form): Script {
  const plan = pair.plan(form);
  const writer = new ScriptWriter(pair, form);
  const { className, likeness } = form.root;
  // The form's own class is never run, only the one that it extends.
  const base = isCatalogued(className) || isWindow(form.root) || !className.includes('.') ? likeness : className;
  const steps = [['create', ROOT_VARIABLE, ['new', base, []], likeness], ...[...plan.fields, ...plan.steps].flatMap((step) => writer.step(step))];
  return { steps, warnings: writer.warnings };
}
