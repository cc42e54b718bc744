/** Works out what an expression is: which export, an instance of which class, or which constant. */
import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { checkedClassOf, checkedTypeOf, checkedValueOf } from './checker';
import { type Definition, definitionOf, variableOf } from './definitions';
import { MODULES, pathOf, resultOf, valueAt } from './library';
import { memoized } from './memo';
import {
  type Node,
  contains,
  enclosingClass,
  is,
  keyName,
  memberOf,
  plainNumber,
  unwrap,
} from './syntax';

type Constant = string | number;

export abstract class Resolver {
  constructor(readonly source: TSESLint.SourceCode) {}

  /** The library's name for an expression: `icu.` for the module, `Calendar`, or `Calendar.MONTH`. */
  readonly pathOf: (node: Node) => string | undefined = memoized((node) =>
    this.#path(unwrap(node)),
  );

  /** The class that an expression is an instance of, such as `icu.Calendar` or `global.Map`. */
  readonly typeOf: (node: Node) => string | undefined = memoized(
    (node) => this.#inferredType(node) ?? checkedTypeOf(node, this.source),
  );

  /** An expression's value, if it is always the same. */
  readonly valueOf: (node: Node) => Constant | undefined = memoized((node) =>
    this.#value(unwrap(node)),
  );

  /** Every place where some object's property of this name is written. */
  protected abstract writesTo(name: string): readonly Node[];

  definitionOf(node: Node): Definition | undefined {
    return definitionOf(node, this.source);
  }

  /** The one expression that a variable or property is ever given. */
  onlyValueOf(node: Node): Node | undefined {
    const { values = [], isOpen = false } = this.definitionOf(node) ?? {};
    if (values.length !== 1 || (isOpen && plainNumber(values[0]) !== undefined)) return undefined;
    const name = memberOf(node)?.name;
    const writes = name === undefined ? [] : this.writesTo(name);
    return writes.every((write) => contains(write, values[0])) ? values[0] : undefined;
  }

  /** Equal for two expressions that name the same object, and for that property's declaration. */
  identityOf(node: Node): Node | string {
    if (is(node, 'PropertyDefinition', 'Property')) return node;
    if (is(node, 'Super')) return 'this';
    return this.definitionOf(node)?.declaration ?? this.source.getText(unwrap(node));
  }

  isGlobal(node: Node, name: string): boolean {
    return (
      is(node, 'Identifier') && node.name === name && variableOf(node, this.source) === undefined
    );
  }

  /** The library class that a class expression is, or extends. */
  classOf(node: Node): string | undefined {
    const path = this.pathOf(node);
    if (path !== undefined) return path;
    const declared = is(node, 'ClassDeclaration', 'ClassExpression')
      ? node
      : this.onlyValueOf(node);
    if (is(declared, 'ClassDeclaration', 'ClassExpression')) {
      const { superClass } = declared;
      return superClass && superClass.range[0] !== node.range[0]
        ? this.#baseOf(superClass)
        : undefined;
    }
    const global = ['Date', 'Map', 'Set', 'Array', 'ReadonlyMap', 'ReadonlySet'].find((name) =>
      this.isGlobal(node, name),
    );
    return global && `global.${global.replace('Readonly', '')}`;
  }

  readonly #baseOf: (node: Node) => string | undefined = memoized((node) => this.classOf(node));

  #path(node: Node): string | undefined {
    if (is(node, 'Identifier')) return this.#importedPath(node) ?? this.#aliasedPath(node);
    if (is(node, 'AwaitExpression')) return this.pathOf(node.argument);
    if (is(node, 'ImportExpression')) return MODULES.get(String(this.valueOf(node.source)));
    if (
      is(node, 'CallExpression') &&
      is(node.callee, 'Identifier') &&
      node.callee.name === 'require' &&
      node.arguments[0]
    ) {
      return MODULES.get(String(this.valueOf(node.arguments[0])));
    }
    const member = is(node, 'TSQualifiedName')
      ? { object: node.left, name: node.right.name }
      : memberOf(node);
    if (member === undefined) return undefined;
    const owner = this.pathOf(member.object);
    return owner === undefined ? this.#aliasedPath(node) : pathOf(owner, member.name);
  }

  #importedPath(identifier: TSESTree.Identifier): string | undefined {
    const definition = variableOf(identifier, this.source)?.defs[0];
    if (definition === undefined) return undefined;
    const { node, name } = definition;
    if (is(node, 'TSImportEqualsDeclaration')) {
      const reference = node.moduleReference;
      return is(reference, 'TSExternalModuleReference')
        ? MODULES.get(reference.expression.value)
        : this.pathOf(reference);
    }
    if (is(node.parent, 'ImportDeclaration')) {
      const module = MODULES.get(node.parent.source.value);
      // A project may pass our classes on through a module of its own.
      if (module === undefined) return checkedClassOf(identifier, this.source);
      return is(node, 'ImportSpecifier')
        ? pathOf(module, keyName(node.imported, false) ?? '')
        : module;
    }
    return is(name.parent, 'Property') ? this.#destructuredPath(name) : undefined;
  }

  #destructuredPath(target: Node): string | undefined {
    const { parent } = target;
    if (is(parent, 'VariableDeclarator')) return parent.init ? this.pathOf(parent.init) : undefined;
    if (!is(parent, 'Property')) return undefined;
    const owner = this.#destructuredPath(parent.parent);
    return owner === undefined
      ? undefined
      : pathOf(owner, keyName(parent.key, parent.computed) ?? '');
  }

  #aliasedPath(node: Node): string | undefined {
    const value = this.onlyValueOf(node);
    return value && this.pathOf(value);
  }

  #inferredType(node: Node): string | undefined {
    if (is(node, 'TSAsExpression', 'TSTypeAssertion'))
      return this.#annotatedType(node.typeAnnotation) ?? this.typeOf(node.expression);
    if (unwrap(node) !== node) return this.typeOf(unwrap(node));
    if (is(node, 'NewExpression')) return this.classOf(node.callee);
    if (is(node, 'ArrayExpression')) return 'global.Array';
    if (is(node, 'ConditionalExpression'))
      return this.#commonType([node.consequent, node.alternate]);
    if (is(node, 'LogicalExpression')) return this.#commonType([node.left, node.right]);
    if (is(node, 'ThisExpression', 'Super')) {
      const owner = enclosingClass(node);
      return owner && this.classOf(owner);
    }
    if (is(node, 'CallExpression')) return this.#resultType(node);
    const definition = this.definitionOf(node);
    if (definition === undefined) return undefined;
    const annotated = definition.annotation && this.#annotatedType(definition.annotation);
    return annotated ?? this.#commonType(definition.values);
  }

  #resultType({ callee }: TSESTree.CallExpression): string | undefined {
    const member = memberOf(callee);
    const owner = member && (this.pathOf(member.object) ?? this.typeOf(member.object));
    const known = owner && resultOf(owner, member.name);
    if (known) return known;
    const called = this.onlyValueOf(callee);
    if (
      !is(called, 'FunctionDeclaration', 'FunctionExpression', 'ArrowFunctionExpression') ||
      called.async
    )
      return undefined;
    if (called.returnType) return this.#annotatedType(called.returnType.typeAnnotation);
    return is(called.body, 'BlockStatement') ? undefined : this.typeOf(called.body);
  }

  readonly #commonType: (values: readonly Node[]) => string | undefined = memoized((values) => {
    const present = values.filter((value) => !(is(value, 'Literal') && value.value === null));
    const types = new Set(present.map(this.typeOf));
    return types.size === 1 ? [...types][0] : undefined;
  });

  #annotatedType(annotation: Node): string | undefined {
    if (is(annotation, 'TSTypeReference')) return this.classOf(annotation.typeName);
    if (is(annotation, 'TSArrayType')) return 'global.Array';
    if (!is(annotation, 'TSUnionType')) return undefined;
    const present = annotation.types.filter(
      (type) => !is(type, 'TSNullKeyword', 'TSUndefinedKeyword'),
    );
    return present.length === 1 ? this.#annotatedType(present[0]) : undefined;
  }

  #value(node: Node): Constant | undefined {
    if (is(node, 'Literal')) return constant(node.value);
    if (is(node, 'TemplateLiteral')) {
      const parts = node.expressions.map(this.valueOf);
      return parts.includes(undefined)
        ? undefined
        : node.quasis.map(({ value }, i) => value.cooked + String(parts[i] ?? '')).join('');
    }
    if (is(node, 'UnaryExpression') && node.operator === '-')
      return calculate('-', 0, this.valueOf(node.argument));
    if (is(node, 'BinaryExpression'))
      return calculate(node.operator, this.valueOf(node.left), this.valueOf(node.right));
    const path = this.pathOf(node);
    if (path !== undefined) return constant(valueAt(path));
    const value = this.onlyValueOf(node);
    return value ? this.valueOf(value) : checkedValueOf(node, this.source);
  }
}

function constant(value: unknown): Constant | undefined {
  return typeof value === 'string' || typeof value === 'number' ? value : undefined;
}

function calculate(
  operator: string,
  left: Constant | undefined,
  right: Constant | undefined,
): Constant | undefined {
  if (left === undefined || right === undefined) return undefined;
  if (typeof left === 'string' || typeof right === 'string')
    return operator === '+' ? `${left}${right}` : undefined;
  return operator === '+'
    ? left + right
    : operator === '-'
      ? left - right
      : operator === '*'
        ? left * right
        : undefined;
}
