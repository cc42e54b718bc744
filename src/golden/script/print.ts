import type { Call, Expression } from '../../core/call-script';

/** A call as a line of Java, for reports. */
export function printCall(call: Call): string {
  return `${call.let === undefined ? '' : `var ${call.let} = `}${print(call)}`;
}

function print(node: Expression): string {
  if (node === null || typeof node !== 'object') return JSON.stringify(node);
  if ('ref' in node) return node.ref;
  if ('long' in node) return `${node.long}L`;
  if ('double' in node) return `${node.double}d`;
  if ('char' in node) return `'${node.char}'`;
  if ('array' in node) return `new ${node.array}[] {${printEach(node.of)}}`;
  if ('list' in node) return `List.of(${printEach(node.list)})`;
  if ('map' in node) return `Map.of(${printEach(node.map.flat())})`;
  if ('new' in node) return `new ${node.new}(${printEach(node.args)})`;
  if ('field' in node) return `${node.class}.${node.field}`;
  return `${'class' in node ? node.class : print(node.on)}.${node.call}(${printEach(node.args)})`;
}

function printEach(nodes: readonly Expression[] = []): string {
  return nodes.map(print).join(', ');
}
