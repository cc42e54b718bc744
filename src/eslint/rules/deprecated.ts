import { DEPRECATIONS } from '../../pitfalls/deprecations';
import type { FileAnalysis, Use } from '../analysis/file';
import { isA } from '../analysis/library';
import { groupBy, is, unwrap } from '../analysis/syntax';
import { checkedIsString } from '../analysis/checker';
import type { Edit } from '../edits';
import type { Finding, Searches } from '../rule';

const ownerOf = (name: string): string => name.slice(0, name.lastIndexOf('.'));
const BY_MEMBER = groupBy(DEPRECATIONS, ([name]) => name.slice(name.lastIndexOf('.') + 1));

/** The entry for a member of a class or of one that it extends. */
function deprecationOf(type: string, member: string): [string, string] | undefined {
  return BY_MEMBER.get(member.replace(/BigInt$/, ''))?.find(([name]) =>
    member === 'new' ? ownerOf(name) === type : isA(type, ownerOf(name)),
  );
}

/** Of a date's constructors, those that take nothing or milliseconds are sound. */
function isSoundConstructor(file: FileAnalysis, { type, args }: Use): boolean {
  if (!isA(type, 'Date') || args.length > 1) return false;
  if (args.length === 0) return true;
  const annotation = file.definitionOf(args[0])?.annotation;
  const isText =
    typeof file.valueOf(args[0]) === 'string' ||
    is(unwrap(args[0]), 'TemplateLiteral') ||
    is(annotation, 'TSStringKeyword');
  return !isText && !checkedIsString(args[0], file.source);
}

/** `Locale.of` gives what the constructor gave. */
function localeOf(file: FileAnalysis, { type, node }: Use): Edit | undefined {
  if (type !== 'Locale' || !is(node, 'NewExpression') || node.arguments.length === 0)
    return undefined;
  if (
    !is(node.callee, 'Identifier', 'MemberExpression') ||
    file.source.getTokenBefore(node.callee)?.value !== 'new'
  )
    return undefined;
  return (fixer) => [
    fixer.replaceTextRange(
      [node.range[0], node.callee.range[1]],
      `${file.source.getText(node.callee)}.of`,
    ),
  ];
}

function* deprecatedMembers(file: FileAnalysis): Generator<Finding> {
  for (const use of file.uses([...new Set([...DEPRECATIONS.keys()].map(ownerOf))])) {
    const [name, replacement] = deprecationOf(use.type, use.method) ?? [];
    if (name === undefined || (use.method === 'new' && isSoundConstructor(file, use))) continue;
    const subject = use.method === 'new' ? `This ${use.type} constructor` : name;
    yield {
      node: use.node,
      detail: `${subject} is deprecated.`,
      remedy: `Use ${replacement}.`,
      fix: localeOf(file, use),
    };
  }
  for (const node of file.nodes('MemberExpression')) {
    const [, type, constant] = /^(.+)\.([A-Z\d_]{4,})$/.exec(file.pathOf(node) ?? '') ?? [];
    const [name, replacement] = (type && deprecationOf(type, constant)) || [];
    if (name !== undefined)
      yield { node, detail: `${name} is deprecated.`, remedy: `Use ${replacement}.` };
  }
}

export const deprecationSearches: Searches = { 'deprecated-member': deprecatedMembers };
