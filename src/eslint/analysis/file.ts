/** One pass over a file, shared by all the rules. */
import type { TSESLint } from '@typescript-eslint/utils';
import { isA, isClass } from './library';
import { once } from './memo';
import { Resolver } from './resolver';
import {
  type Invocation,
  type Node,
  type NodeOf,
  type NodeType,
  enclosingFunction,
  groupBy,
  is,
  memberOf,
  unwrap,
} from './syntax';

/** A constructor, static or instance call whose class is known. */
export interface Use {
  readonly node: Invocation;
  readonly type: string;
  /** `new` for a constructor, a subclass's `super(…)` included. */
  readonly method: string;
  /** Absent for a constructor or a static call. */
  readonly receiver?: Node;
  /** The method's name in the source. */
  readonly property?: Node;
  /** Empty if any is spread, since their places are then unknown. */
  readonly args: readonly Node[];
}

const analyses = new WeakMap<TSESLint.SourceCode, FileAnalysis>();

const byFunction = once((uses: readonly Use[]) =>
  groupBy(uses, ({ node }) => enclosingFunction(node)),
);

export class FileAnalysis extends Resolver {
  readonly #nodes = new Map<string, Node[]>();
  readonly #uses = new Map<Node, Use>();
  readonly #selections = new Map<string, readonly Use[]>();
  readonly #writes: ReadonlyMap<string | undefined, readonly Node[]>;
  #byReceiver: ReadonlyMap<Node | string | undefined, readonly Use[]> | undefined;

  static of(source: TSESLint.SourceCode): FileAnalysis {
    let analysis = analyses.get(source);
    if (analysis === undefined) analyses.set(source, (analysis = new FileAnalysis(source)));
    return analysis;
  }

  private constructor(source: TSESLint.SourceCode) {
    super(source);
    for (const pending: Node[] = [source.ast]; pending.length > 0;) {
      const node = pending.pop() as Node;
      if (!this.#nodes.has(node.type)) this.#nodes.set(node.type, []);
      this.#nodes.get(node.type)?.push(node);
      const children = (source.visitorKeys[node.type] ?? []).flatMap(
        (key) => Reflect.get(node, key) ?? [],
      ) as (Node | null)[];
      for (const child of children.reverse()) if (child) pending.push(child);
    }
    this.#writes = groupBy(
      [...this.nodes('AssignmentExpression'), ...this.nodes('UpdateExpression')],
      (node) => memberOf(is(node, 'UpdateExpression') ? node.argument : node.left)?.name,
    );
    for (const node of [...this.nodes('NewExpression'), ...this.nodes('CallExpression')]) {
      const use = this.#describe(node);
      if (use !== undefined) this.#uses.set(node, use);
    }
  }

  nodes<Type extends NodeType>(type: Type): readonly NodeOf<Type>[] {
    return (this.#nodes.get(type) ?? []) as NodeOf<Type>[];
  }

  protected override writesTo(name: string): readonly Node[] {
    return this.#writes.get(name) ?? [];
  }

  /** The calls on these classes and their subclasses; with `methods`, only those. */
  uses(types: readonly string[], ...methods: string[]): readonly Use[] {
    const key = `${types} ${methods}`;
    const selection =
      this.#selections.get(key) ??
      [...this.#uses.values()].filter(
        (use) => (methods.length === 0 || methods.includes(use.method)) && isA(use.type, ...types),
      );
    this.#selections.set(key, selection);
    return selection;
  }

  useAt(node: Node): Use | undefined {
    return this.#uses.get(unwrap(node));
  }

  /** The calls on the object that `holder` names. */
  usesOf(holder: Node): readonly Use[] {
    this.#byReceiver ??= groupBy(
      this.#uses.values(),
      ({ receiver }) => receiver && this.identityOf(receiver),
    );
    return this.#byReceiver.get(this.identityOf(holder)) ?? [];
  }

  /** The calls on the same object in the same function. Each of them gets the very same list. */
  usesBeside({ receiver, node }: Use): readonly Use[] {
    return (receiver && byFunction(this.usesOf(receiver)).get(enclosingFunction(node))) ?? [];
  }

  #describe(node: Invocation): Use | undefined {
    const args = node.arguments.some((arg) => is(arg, 'SpreadElement')) ? [] : node.arguments;
    if (is(node, 'NewExpression') || is(node.callee, 'Super')) {
      // A subclass's own constructor may take anything.
      const type = is(node, 'NewExpression') ? this.pathOf(node.callee) : this.typeOf(node.callee);
      return type === undefined ? undefined : { node, type, method: 'new', args };
    }
    const member = memberOf(node.callee);
    if (member === undefined) return undefined;
    const { object, name: method, property } = member;
    const path = this.pathOf(object);
    if (path !== undefined && (path.startsWith('time.') || isClass(path))) {
      return { node, type: path, method, property, args };
    }
    const type = this.typeOf(object);
    return type === undefined
      ? undefined
      : { node, type, method, property, args, receiver: object };
  }
}
