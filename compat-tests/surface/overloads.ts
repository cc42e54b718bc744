/** Whether a TypeScript signature takes the arguments of one of Java's overloads. */
import ts from 'typescript';
import { checker } from './declarations';

/** The instance type of each Java class that the library has. */
export type InstanceTypes = ReadonlyMap<string, ts.Type | undefined>;

const NUMBER = /^(byte|short|int|long|float|double|java\.lang\.(Integer|Long|Number))$/;
const TEXT = /^(char|java\.lang\.(String|CharSequence))$/;
/** Erased type variables, collections and lambdas have no one counterpart, so any type will do. */
const UNCHECKED =
  /^java\.(lang\.(Object|Enum|Class|Appendable)|util\.(Collection|List|Map|Set|EnumSet|function\..*))$/;

function takes(declared: ts.Type, javaType: string, types: InstanceTypes): boolean {
  const type = checker.getBaseConstraintOfType(declared) ?? declared;
  const isAssignable = (source: ts.Type | undefined): boolean =>
    source !== undefined && checker.isTypeAssignableTo(source, type);
  if (UNCHECKED.test(javaType)) return true;
  if (NUMBER.test(javaType)) return isAssignable(checker.getNumberType());
  if (TEXT.test(javaType)) return isAssignable(checker.getStringType());
  if (javaType === 'boolean') return isAssignable(checker.getBooleanType());
  if (javaType === 'java.math.BigInteger') return isAssignable(checker.getBigIntType());
  const choices = type.isUnion() ? type.types : [type];
  if (!javaType.endsWith('[]')) {
    const ours = types.get(javaType);
    // A generic class matches whatever its type arguments.
    return isAssignable(ours) || choices.some(({ symbol }) => symbol && symbol === ours?.symbol);
  }
  if (type.flags & ts.TypeFlags.Unknown) return true;
  return choices.some((choice) => {
    const element = checker.isArrayLikeType(choice) ? choice.getNumberIndexType() : undefined;
    return element !== undefined && takes(element, javaType.slice(0, -2), types);
  });
}

export function accepts(
  signature: ts.Signature,
  javaTypes: readonly string[],
  types: InstanceTypes,
): boolean {
  const nodes = signature.parameters.map(
    (each) => each.valueDeclaration as ts.ParameterDeclaration,
  );
  const restAt = nodes.findIndex((node) => node.dotDotDotToken);
  const required = nodes.filter(
    (node) => !node.dotDotDotToken && !checker.isOptionalParameter(node),
  );
  if (javaTypes.length < required.length) return false;
  if (javaTypes.length > nodes.length && restAt < 0) return false;
  const rest = nodes[restAt]?.type;
  if (rest && ts.isTupleTypeNode(rest) && javaTypes.length > restAt + rest.elements.length)
    return false;
  return javaTypes.every((javaType, index) => {
    const isVarargs = index === restAt && index === javaTypes.length - 1;
    const type = signature.getTypeParameterAtPosition(index);
    return takes(type, isVarargs ? javaType.replace(/\[\]$/, '') : javaType, types);
  });
}
