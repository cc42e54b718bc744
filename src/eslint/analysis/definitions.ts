/** Follows a name or a property to where it is declared and given values, within one file. */
import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { once } from './memo';
import { type Node, enclosingClass, is, keyName, memberOf, unwrap } from './syntax';

export interface Definition {
  /** The same node for every use of one variable or property. */
  readonly declaration: Node;
  readonly annotation?: Node;
  /** Everything assigned to it. */
  readonly values: readonly Node[];
  /** A field that other files are free to write, so that a number in it is only a default. */
  readonly isOpen?: boolean;
}

export function variableOf(
  identifier: TSESTree.Identifier,
  source: TSESLint.SourceCode,
): TSESLint.Scope.Variable | undefined {
  for (
    let scope: TSESLint.Scope.Scope | null = source.getScope(identifier);
    scope;
    scope = scope.upper
  ) {
    const variable = scope.set.get(identifier.name);
    if (variable !== undefined && variable.defs.length > 0) return variable;
  }
  return undefined;
}

export function definitionOf(
  expression: Node,
  source: TSESLint.SourceCode,
  depth: number = 0,
): Definition | undefined {
  const node = unwrap(expression);
  if (is(node, 'Identifier')) {
    const variable = variableOf(node, source);
    return variable && variableDefinition(variable);
  }
  const member = memberOf(node);
  if (member === undefined || depth > 20) return undefined;
  const object = unwrap(member.object);
  const holder = is(object, 'ThisExpression')
    ? { declaration: object, values: [enclosingClass(object)] }
    : definitionOf(object, source, depth + 1);
  const owner = holder?.values.length === 1 ? holder.values[0] : undefined;
  if (owner === undefined) return undefined;
  const known = propertiesOf(owner);
  if (!known.has(member.name))
    known.set(member.name, propertyDefinition(unwrap(owner), member.name));
  return known.get(member.name);
}

const propertiesOf = once((_owner: Node) => new Map<string, Definition | undefined>());

const variableDefinition = once((variable: TSESLint.Scope.Variable): Definition => {
  const { name, node, type } = variable.defs[0];
  if (
    is(node, 'ClassDeclaration', 'FunctionDeclaration', 'TSEnumDeclaration') &&
    `${type}` !== 'Parameter'
  ) {
    return { declaration: name, values: [node] };
  }
  const writes = variable.references.filter((reference) => reference.isWrite());
  return {
    declaration: name,
    annotation: is(name, 'Identifier') ? name.typeAnnotation?.typeAnnotation : undefined,
    // A parameter's default is only one of its values, and its name stands for the others.
    values: [
      ...(`${type}` === 'Parameter' ? [name] : []),
      ...writes.map(({ identifier: target }) => assignedValue(target)),
    ],
  };
});

/** The target itself where the value is not written out, as in a loop, `+=` or destructuring. */
function assignedValue(target: Node): Node {
  const { parent } = target;
  if (is(parent, 'VariableDeclarator') && parent.init) return parent.init;
  if (is(parent, 'AssignmentExpression') && parent.operator === '=') return parent.right;
  return is(parent, 'AssignmentPattern') ? parent.right : target;
}

function propertyDefinition(owner: Node, name: string): Definition | undefined {
  if (is(owner, 'ObjectExpression')) {
    const property = owner.properties.findLast(
      (each) => is(each, 'Property') && keyName(each.key, each.computed) === name,
    );
    return is(property, 'Property')
      ? { declaration: property, values: [property.value] }
      : undefined;
  }
  if (is(owner, 'TSEnumDeclaration')) {
    const entry = owner.body.members.find((each) => keyName(each.id, false) === name);
    return entry?.initializer && { declaration: entry, values: [entry.initializer] };
  }
  return is(owner, 'ClassDeclaration', 'ClassExpression')
    ? classMemberDefinition(owner.body, name)
    : undefined;
}

function classMemberDefinition(body: TSESTree.ClassBody, name: string): Definition | undefined {
  const constructor = body.body.find(
    (each) => is(each, 'MethodDefinition') && each.kind === 'constructor' && each.value.body,
  );
  const { params = [], body: block = null } = is(constructor, 'MethodDefinition')
    ? constructor.value
    : {};
  const assigned = (block?.body ?? []).flatMap((statement) => {
    if (!is(statement, 'ExpressionStatement') || !is(statement.expression, 'AssignmentExpression'))
      return [];
    const target = memberOf(statement.expression.left);
    return target?.name === name && is(target.object, 'ThisExpression')
      ? [statement.expression.right]
      : [];
  });
  for (const each of body.body) {
    if (
      !is(each, 'PropertyDefinition', 'MethodDefinition') ||
      keyName(each.key, each.computed) !== name
    )
      continue;
    const annotation = is(each, 'PropertyDefinition')
      ? each.typeAnnotation?.typeAnnotation
      : undefined;
    return {
      declaration: each,
      annotation,
      values: each.value ? [each.value, ...assigned] : assigned,
      isOpen:
        is(each, 'PropertyDefinition') &&
        !(each.static || each.readonly || each.accessibility === 'private' || name[0] === '#'),
    };
  }
  for (const param of params) {
    if (
      !is(param, 'TSParameterProperty') ||
      !is(param.parameter, 'Identifier') ||
      param.parameter.name !== name
    )
      continue;
    return {
      declaration: param,
      annotation: param.parameter.typeAnnotation?.typeAnnotation,
      values: [],
    };
  }
  return assigned.length > 0 ? { declaration: assigned[0], values: assigned } : undefined;
}
