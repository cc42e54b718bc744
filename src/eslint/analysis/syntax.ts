/** Small questions about ESTree nodes. */
import type { TSESTree } from '@typescript-eslint/utils';

export type Node = TSESTree.Node;
export type NodeType = `${Node['type']}`;
export type NodeOf<Type extends NodeType> = Extract<Node, { type: Type }>;
export type Invocation = TSESTree.CallExpression | TSESTree.NewExpression;

const WRAPPERS = [
  'ChainExpression',
  'TSNonNullExpression',
  'TSAsExpression',
  'TSSatisfiesExpression',
  'TSTypeAssertion',
];

/** Compares as strings, so that the plugin needs no run-time import for the parser's enum. */
export function is<Type extends NodeType>(
  node: Node | null | undefined,
  ...types: Type[]
): node is NodeOf<Type> {
  return node != null && (types as string[]).includes(node.type);
}

/** The expression inside casts, `!` and `?.`. */
export function unwrap(node: Node): Node {
  return WRAPPERS.includes(node.type)
    ? unwrap((node as TSESTree.ChainExpression).expression)
    : node;
}

/** The outermost cast, `!` or `?.` around an expression. */
export function wrapped(node: Node): Node {
  return node.parent && WRAPPERS.includes(node.parent.type) ? wrapped(node.parent) : node;
}

export function keyName(key: Node, computed: boolean): string | undefined {
  if (is(key, 'Literal')) return String(key.value);
  if (is(key, 'PrivateIdentifier')) return `#${key.name}`;
  return !computed && is(key, 'Identifier') ? key.name : undefined;
}

export interface Member {
  readonly object: Node;
  readonly name: string;
  readonly property: Node;
}

export function memberOf(expression: Node): Member | undefined {
  const node = unwrap(expression);
  if (!is(node, 'MemberExpression')) return undefined;
  const name = keyName(node.property, node.computed);
  return name === undefined ? undefined : { object: node.object, name, property: node.property };
}

/** The `object.name` of a call `object.name(…)`. */
export function calledMember(expression: Node): Member | undefined {
  const node = unwrap(expression);
  return is(node, 'CallExpression') ? memberOf(node.callee) : undefined;
}

export function enclosingFunction(node: Node): Node {
  const parent = node.parent as Node;
  return is(
    parent,
    'Program',
    'FunctionDeclaration',
    'FunctionExpression',
    'ArrowFunctionExpression',
  )
    ? parent
    : enclosingFunction(parent);
}

export function enclosingClass(
  node: Node,
): TSESTree.ClassDeclaration | TSESTree.ClassExpression | undefined {
  const { parent } = node;
  if (!parent) return undefined;
  return is(parent, 'ClassDeclaration', 'ClassExpression') ? parent : enclosingClass(parent);
}

export function contains(outer: Node, inner: Node): boolean {
  return outer.range[0] <= inner.range[0] && inner.range[1] <= outer.range[1];
}

export function isEquality(node: TSESTree.BinaryExpression): boolean {
  return ['===', '!==', '==', '!='].includes(node.operator);
}

/** A number written in place, as opposed to a name or a sum that says what it means. */
export function plainNumber(expression: Node): number | undefined {
  const node = unwrap(expression);
  return is(node, 'Literal') && typeof node.value === 'number' ? node.value : undefined;
}

/** Map.groupBy, which Node 20 lacks. */
export function groupBy<Item, Key>(
  items: Iterable<Item>,
  keyOf: (item: Item) => Key,
): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key)?.push(item);
  }
  return groups;
}
