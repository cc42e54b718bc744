/** Runs call scripts on this library. The referee's Interpreter.java is the other half. */
import type { Answer, Call, Expression, Invocation } from '../../core/call-script';
import { toInt64 } from '../../core/integers';
import { answerOf, answerOfThrown } from './answers';
import type { ClassTable } from './class-table';
import type { ScriptClass } from './script-class';

/** Ends a call that never reached the library. */
class NotRun {
  constructor(readonly answer: Answer) {}
}

const SKIPPED = new NotRun({ skipped: true });

export function runCalls(
  calls: readonly Call[],
  classes: ClassTable,
  onThrown?: (thrown: unknown) => void,
): Answer[] {
  const scope = new Scope(classes);
  return calls.map((call) => {
    try {
      const result = scope.evaluate(call);
      if (call.let !== undefined) scope.variables.set(call.let, result);
      return answerOf(result, classes);
    } catch (thrown) {
      if (thrown instanceof NotRun) return thrown.answer;
      onThrown?.(thrown);
      return answerOfThrown(thrown);
    }
  });
}

/** The value of a call that uses no variables. */
export function evaluate(call: Call, classes: ClassTable): unknown {
  return new Scope(classes).evaluate(call);
}

class Scope {
  readonly variables = new Map<string, unknown>();

  constructor(private readonly classes: ClassTable) {}

  evaluate(node: Expression): unknown {
    if (node === null || typeof node !== 'object') return node;
    if ('ref' in node) {
      if (!this.variables.has(node.ref)) throw SKIPPED;
      return this.variables.get(node.ref);
    }
    if ('long' in node) return toInt64(BigInt(node.long));
    if ('double' in node) return Number(node.double);
    if ('char' in node) return node.char;
    if ('array' in node) return this.each(node.of);
    if ('list' in node) return this.each(node.list);
    if ('map' in node)
      return new Map(node.map.map((pair) => this.each(pair) as [unknown, unknown]));
    return this.invoke(node);
  }

  private each(nodes: readonly Expression[] = []): unknown[] {
    return nodes.map((node) => this.evaluate(node));
  }

  private invoke(node: Invocation): unknown {
    if ('new' in node) {
      const type = this.typeOffering(node.new, 'new');
      if (typeof type !== 'function') throw invalid(`${node.new} has no constructor`);
      return Reflect.construct(type, this.each(node.args));
    }
    if ('field' in node) {
      const value = memberOf(this.typeOffering(node.class, node.field), node.field);
      if (value === undefined || !/^[A-Z]/.test(node.field))
        throw invalid(`no field ${node.field}`);
      return value;
    }
    const target =
      'class' in node ? this.typeOffering(node.class, node.call) : this.evaluate(node.on);
    if (target === null) throw SKIPPED;
    const args = this.each(node.args);
    const method =
      'class' in node || this.offers(target, node.call)
        ? memberOf(target as object, node.call)
        : undefined;
    if (typeof method !== 'function') throw invalid(`no method ${node.call}`);
    return exactly(Reflect.apply(method, target, args), target as object, node.call, args);
  }

  private typeOffering(name: string, member: string): object {
    const entry = this.classes.named(name);
    if (entry === undefined) throw invalid(`no class ${name} for scripts`);
    if (!allows(entry, member)) throw invalid(`scripts may not use ${name}.${member}`);
    return entry.type;
  }

  private offers(target: unknown, method: string): boolean {
    if (typeof target !== 'object' || target === null) return false;
    if (Array.isArray(target) || target instanceof Map || target instanceof Set) return false;
    const entries = this.classes.classesOf(target);
    return entries.length === 0 || entries.some((entry) => allows(entry, method));
  }
}

function allows({ only }: ScriptClass, member: string): boolean {
  return only === undefined || only.includes(member);
}

/** Leaves out what every JS object and function inherits, which would lead out of the library. */
function memberOf(target: object, name: string): unknown {
  if (name === 'constructor' || name === 'prototype') return undefined;
  for (let link: object | null = target; link; link = Reflect.getPrototypeOf(link)) {
    if (link === Object.prototype || link === Function.prototype) break;
    if (Object.hasOwn(link, name)) return Reflect.get(target, name);
  }
  return undefined;
}

/** Swaps a rounded `long` for its bigint getter's answer, provided that the two agree. */
function exactly(result: unknown, target: object, method: string, args: unknown[]): unknown {
  if (typeof result !== 'number' || Number.isSafeInteger(result)) return result;
  const getter = memberOf(target, `${method}BigInt`);
  if (typeof getter !== 'function') return result;
  const exact: unknown = Reflect.apply(getter, target, args);
  return Number(exact) === result ? exact : result;
}

function invalid(reason: string): NotRun {
  return new NotRun({ invalid: reason });
}
