/** Ways in which JavaScript's objects are not Java's. */
import type { FileAnalysis, Use } from '../analysis/file';
import { CALENDARS, DATE_FORMATS, NATIVE_DATE, isA } from '../analysis/library';
import { once } from '../analysis/memo';
import {
  type Node,
  contains,
  enclosingFunction,
  groupBy,
  is,
  isEquality,
  memberOf,
  unwrap,
} from '../analysis/syntax';
import { addImport, operand, replace } from '../edits';
import type { Finding, Searches } from '../rule';

const VALUES = ['Date', ...CALENDARS];
const JAVA_ONLY_METHODS = [
  'before',
  'after',
  'equals',
  'compareTo',
  'clone',
  'hashCode',
  'toInstant',
  'getYear',
  'setYear',
];
const CHANGES = /^(set|add$|roll$|clear$|apply)/;

function* identityComparisons(file: FileAnalysis): Generator<Finding> {
  for (const node of file.nodes('BinaryExpression').filter(isEquality)) {
    const sides = [node.left, node.right];
    const types = sides.map(file.typeOf);
    if (
      !types.every((type) => isA(type, ...VALUES, NATIVE_DATE)) ||
      !types.some((type) => isA(type, ...VALUES))
    )
      continue;
    // `this === other` is the usual first line of an equals method.
    if (sides.some((side) => is(side, 'ThisExpression'))) continue;
    const [ours, other] = types[0] === NATIVE_DATE ? sides.reverse() : sides;
    const call = `${node.operator[0] === '!' ? '!' : ''}${operand(file, ours)}.equals(${file.source.getText(other)})`;
    yield { node, suggestions: { 'Use equals': replace(node, call) } };
  }
}

function* globalDates(file: FileAnalysis): Generator<Finding> {
  const usesLibrary = file.nodes('Identifier').some((node) => file.pathOf(node) !== undefined);
  const found = (node: Node, detail: string): Finding => ({
    node,
    detail: `This is JavaScript's Date, ${detail}.`,
    suggestions: { 'Import Date': addImport(file, 'Date') },
  });
  for (const { node, method } of file.uses([NATIVE_DATE], ...JAVA_ONLY_METHODS)) {
    if (method.endsWith('Year') && !usesLibrary) continue;
    yield found(
      node,
      method.endsWith('Year')
        ? `whose ${method} ignores TimeZone.setDefault`
        : `which has no ${method}`,
    );
  }
  for (const node of file.nodes('CallExpression')) {
    const member = memberOf(node.callee);
    if (member === undefined || !file.isGlobal(member.object, 'Date')) continue;
    if (member.name === 'from') yield found(node, 'which has no from');
    if (member.name === 'UTC' && countsFrom1900(file, node.arguments))
      yield found(node, 'whose years do not count from 1900');
  }
  for (const node of file.nodes('NewExpression')) {
    if (file.isGlobal(node.callee, 'Date') && countsFrom1900(file, node.arguments))
      yield found(node, 'whose years do not count from 1900');
  }
}

/** JavaScript also adds 1900 to a year below 100. */
function countsFrom1900(file: FileAnalysis, args: readonly Node[]): boolean {
  if (args.length < 3) return false;
  const year = unwrap(args[0]);
  if (is(year, 'BinaryExpression') && year.operator === '-' && file.valueOf(year.right) === 1900)
    return true;
  const value = file.valueOf(year);
  return typeof value === 'number' && value >= 100 && value < 300;
}

function* datesAsKeys(file: FileAnalysis): Generator<Finding> {
  const lookups = [
    ...file.uses(['global.Map', 'global.Set'], 'get', 'set', 'has', 'add', 'delete'),
    ...file.uses(['global.Array'], 'includes', 'indexOf', 'lastIndexOf'),
  ];
  for (const {
    args: [key],
  } of lookups) {
    if (key && isA(file.typeOf(key), ...VALUES)) yield { node: key };
  }
}

const endOf = ({ node }: Use): number => node.range[1];
const inOrder = once((uses: readonly Use[]) => uses.toSorted((a, b) => endOf(a) - endOf(b)));

function* sharedAcrossAwait(file: FileAnalysis): Generator<Finding> {
  const pauses = groupBy<Node, Node>(
    [
      ...file.nodes('AwaitExpression'),
      ...file
        .nodes('ForOfStatement')
        .filter((loop) => loop.await)
        .map((loop) => loop.right),
    ].sort((a, b) => a.range[1] - b.range[1]),
    enclosingFunction,
  );
  for (const change of file
    .uses([...CALENDARS, ...DATE_FORMATS])
    .filter(({ method }) => CHANGES.test(method))) {
    const owner = enclosingFunction(change.node);
    const pause = pauses.get(owner)?.find((node) => node.range[1] > endOf(change));
    if (
      pause === undefined ||
      change.receiver === undefined ||
      is(owner, 'Program') ||
      !isShared(file, change.receiver, owner)
    )
      continue;
    // Making the same change again after the await sets the object up afresh.
    const next = inOrder(file.usesBeside(change)).find(
      (use) =>
        endOf(use) > pause.range[1] && (use.method === change.method || !CHANGES.test(use.method)),
    );
    if (next === undefined || next.method === change.method) continue;
    yield {
      node: next.node,
      detail: `${file.source.getText(change.receiver)} is shared, and another call may change it during the await before this.`,
    };
  }
}

/** Whether the object outlives one call of `owner`. */
function isShared(file: FileAnalysis, receiver: Node, owner: Node): boolean {
  let root = unwrap(receiver);
  for (let member = memberOf(root); member; member = memberOf(root)) root = unwrap(member.object);
  if (is(root, 'ThisExpression')) return true;
  const declaration = file.definitionOf(root)?.declaration;
  return declaration !== undefined && !contains(owner, declaration);
}

export const objectSearches: Searches = {
  'date-identity': identityComparisons,
  'global-date': globalDates,
  'date-as-key': datesAsKeys,
  'shared-across-await': sharedAcrossAwait,
};
