/** Operators that mean one thing in Java and another in JavaScript. */
import type { FileAnalysis } from '../analysis/file';
import { CALENDARS, ZONES, isA } from '../analysis/library';
import { memoized, once } from '../analysis/memo';
import {
  type Node,
  type NodeOf,
  calledMember,
  is,
  plainNumber,
  unwrap,
  wrapped,
} from '../analysis/syntax';
import { replace } from '../edits';
import type { Finding, Searches } from '../rule';

const BITWISE = ['|', '&', '^', '<<', '>>', '>>>'];
const MAX_DEPTH = 50;

/** Looks through constants, to the expression that gave them their value. */
function origin(file: FileAnalysis, expression: Node): Node {
  let node = unwrap(expression);
  for (let depth = 0; depth < MAX_DEPTH; depth++) {
    const value = file.onlyValueOf(node);
    if (value === undefined) break;
    node = unwrap(value);
  }
  return node;
}

type Question = (file: FileAnalysis, node: Node) => boolean;

/** Asks about each origin once: in `b = a + a; c = b + b`, the paths double at every step. */
function aboutOrigin(question: Question): Question {
  const askerOf = once((file: FileAnalysis) => memoized((node: Node) => question(file, node)));
  return (file, expression) => askerOf(file)(origin(file, expression)) ?? false;
}

const isEpochMillis: Question = aboutOrigin((file, node) => {
  if (is(node, 'BinaryExpression')) {
    const [left, right] = [node.left, node.right].map((side) => isEpochMillis(file, side));
    // The difference of two instants is a duration, which Java code may well cast to int.
    return node.operator === '+'
      ? left || right
      : node.operator === '-' && left && file.valueOf(node.right) !== undefined;
  }
  const use = file.useAt(node);
  if (use === undefined) return false;
  if (isA(use.type, 'Date')) return ['getTime', 'UTC', 'parse'].includes(use.method);
  return (
    (isA(use.type, ...CALENDARS) && use.method === 'getTimeInMillis') ||
    (use.type === 'System' && use.method === 'currentTimeMillis')
  );
});

/** Whether Java would have typed the expression as an integer that this library supplied. */
const isLibraryInteger: Question = aboutOrigin((file, node) => {
  if (is(node, 'UnaryExpression'))
    return node.operator === '-' && isLibraryInteger(file, node.argument);
  if (is(node, 'BinaryExpression')) {
    const sides = [node.left, node.right];
    return (
      ['+', '-', '*', '/', '%'].includes(node.operator) &&
      !sides.some((side) => isWrittenAsDouble(file, side)) &&
      sides.some((side) => isLibraryInteger(file, side))
    );
  }
  if (is(node, 'CallExpression') && isMath(file, node, ['abs']))
    return node.arguments.some((arg) => isLibraryInteger(file, arg));
  const use = file.useAt(node);
  if (use === undefined) return false;
  if (isA(use.type, ...CALENDARS))
    return /^get(|TimeInMillis|\w*M(in|ax)imum|WeekYear|WeeksInWeekYear)$/.test(use.method);
  if (isA(use.type, ...ZONES)) return /^get(Offset|RawOffset|DSTSavings)$/.test(use.method);
  return isA(use.type, 'Date')
    ? /^(get(?!.*BigInt)|UTC|parse)/.test(use.method)
    : isEpochMillis(file, node);
});

/** `1000.0` and `1e3` are doubles in Java. */
const isWrittenAsDouble: Question = aboutOrigin((file, node) => {
  if (is(node, 'BinaryExpression'))
    return [node.left, node.right].some((side) => isWrittenAsDouble(file, side));
  return is(node, 'Literal') && typeof node.value === 'number' && /^[\d_]*[.e]/i.test(node.raw);
});

function isMath(file: FileAnalysis, call: Node, methods: readonly string[]): boolean {
  const member = calledMember(call);
  return (
    member !== undefined && file.isGlobal(member.object, 'Math') && methods.includes(member.name)
  );
}

/** Whether what encloses a quotient rounds it, or uses its fraction on purpose. */
function isRounded(file: FileAnalysis, node: Node): boolean {
  const parent = wrapped(node).parent as Node;
  if (isMath(file, parent, ['trunc', 'floor', 'ceil', 'round'])) return true;
  if (isMath(file, parent, ['abs']) || (is(parent, 'UnaryExpression') && parent.operator === '-'))
    return isRounded(file, parent);
  if (is(parent, 'UnaryExpression')) return parent.operator === '~';
  if (is(parent, 'MemberExpression'))
    return is(parent.property, 'Identifier') && parent.property.name === 'toFixed';
  if (!is(parent, 'BinaryExpression')) return false;
  // In `a / 1000 / 60`, the outer division speaks for both.
  if (
    BITWISE.includes(parent.operator) ||
    (parent.operator === '/' && parent.left === wrapped(node))
  )
    return true;
  return ['%', '+'].includes(parent.operator) && isRounded(file, parent);
}

function* integerDivisions(file: FileAnalysis): Generator<Finding> {
  for (const node of file.nodes('BinaryExpression')) {
    if (node.operator !== '/' || !isLibraryInteger(file, node) || isRounded(file, node)) continue;
    yield {
      node,
      suggestions: {
        'Truncate, as Java does': replace(node, `Math.trunc(${file.source.getText(node)})`),
      },
    };
  }
}

function* truncatedMillis(file: FileAnalysis): Generator<Finding> {
  const cuts = (node: NodeOf<'BinaryExpression'>): boolean =>
    node.operator !== '&' && BITWISE.includes(node.operator) && plainNumber(node.right) === 0;
  const operands: [Node, Node][] = [
    ...file
      .nodes('BinaryExpression')
      .filter(cuts)
      .map((node): [Node, Node] => [node, node.left]),
    ...file
      .nodes('UnaryExpression')
      .flatMap((node): [Node, Node][] =>
        node.operator === '~' &&
        is(node.argument, 'UnaryExpression') &&
        node.argument.operator === '~'
          ? [[node, node.argument.argument]]
          : [],
      ),
  ];
  for (const [node, operand] of operands.filter(([, each]) => isEpochMillis(file, each))) {
    yield {
      node,
      suggestions: {
        'Use Math.trunc': replace(node, `Math.trunc(${file.source.getText(operand)})`),
      },
    };
  }
}

export const arithmeticSearches: Searches = {
  'integer-division': integerDivisions,
  'millis-truncation': truncatedMillis,
};
