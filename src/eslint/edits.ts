/** Changes to source text, for fixes and suggestions. */
import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import type { FileAnalysis } from './analysis/file';
import { MODULES } from './analysis/library';
import { once } from './analysis/memo';
import { type Node, groupBy, is, memberOf, unwrap } from './analysis/syntax';

export type Edit = (fixer: TSESLint.RuleFixer) => TSESLint.RuleFix[];

export function replace(node: Node, text: string): Edit {
  return (fixer) => [fixer.replaceText(node, text)];
}

/** Rewrites a string literal in its own quotes. The text stays text, whatever it holds. */
export function replaceString(file: FileAnalysis, node: Node, text: string): Edit | undefined {
  if (!is(node, 'Literal') && !(is(node, 'TemplateLiteral') && node.expressions.length === 0))
    return undefined;
  const json = JSON.stringify(text);
  const keepsSingleQuotes = file.source.getText(node).startsWith("'") && !/['"]/.test(text);
  return replace(node, keepsSingleQuotes ? `'${json.slice(1, -1)}'` : json);
}

/** Turns `Calendar.HOUR` into `Calendar.HOUR_OF_DAY`, however the class is named here. */
export function renameMember(node: Node, name: string): Edit | undefined {
  const member = memberOf(node);
  return member && is(member.property, 'Identifier') ? replace(member.property, name) : undefined;
}

/**
 * An edit that needs one of the library's classes. `edit` gets its name in this file, and the import
 * is added if it is missing. Undefined where no import can be added safely.
 */
export function withClass(
  file: FileAnalysis,
  path: string,
  edit: (name: string) => Edit,
): Edit | undefined {
  const [prefix, name] = splitPath(path);
  for (const { local } of specifiersOf(file, prefix)) {
    const isShadowed = declarationsOf(file, local.name) > 1;
    if (!isShadowed && file.pathOf(local) === path) return edit(local.name);
    if (!isShadowed && file.pathOf(local) === prefix) return edit(`${local.name}.${name}`);
  }
  const importing = addImport(file, path);
  return importing && ((fixer) => [...importing(fixer), ...edit(name)(fixer)]);
}

export function addImport(file: FileAnalysis, path: string): Edit | undefined {
  const [prefix, name] = splitPath(path);
  if (declarationsOf(file, name) > 0) return undefined;
  const last = specifiersOf(file, prefix).findLast((node) => is(node, 'ImportSpecifier'));
  if (last !== undefined) return (fixer) => [fixer.insertTextAfter(last, `, ${name}`)];
  const [first] = file.nodes('ImportDeclaration');
  const module = [...MODULES.keys()].find((each) => MODULES.get(each) === prefix);
  return (
    first && ((fixer) => [fixer.insertTextBefore(first, `import { ${name} } from '${module}';\n`)])
  );
}

function splitPath(path: string): [string, string] {
  const nameStart = path.lastIndexOf('.') + 1;
  return [path.slice(0, nameStart), path.slice(nameStart)];
}

/** What the file imports from one of our modules, types aside. */
function specifiersOf(file: FileAnalysis, prefix: string): TSESTree.ImportClause[] {
  return file
    .nodes('ImportDeclaration')
    .filter((node) => node.importKind !== 'type' && MODULES.get(node.source.value) === prefix)
    .flatMap((node) => node.specifiers)
    .filter((node) => !is(node, 'ImportSpecifier') || node.importKind !== 'type');
}

function declarationsOf(file: FileAnalysis, name: string): number {
  return variablesByName(file).get(name)?.length ?? 0;
}

const variablesByName = once((file: FileAnalysis) =>
  groupBy(
    (file.source.scopeManager?.scopes ?? [])
      .flatMap((scope) => scope.variables)
      .filter(({ defs }) => defs.length > 0),
    ({ name }) => name,
  ),
);

/** An expression's text, fit to stand before a dot. */
export function operand(file: FileAnalysis, node: Node): string {
  const text = file.source.getText(node);
  return unwrap(node) === node &&
    is(node, 'Identifier', 'MemberExpression', 'CallExpression', 'ThisExpression')
    ? text
    : `(${text})`;
}
