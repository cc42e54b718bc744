/** Asks TypeScript for an expression's class, when the parser was given a project. */
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { TSESLint } from '@typescript-eslint/utils';
import type { Type } from 'typescript';
import { BoundedCache } from '../../core/bounded-cache';
import { NATIVE_DATE } from './library';
import type { Node } from './syntax';

const NESTED_CLASSES: ReadonlyMap<string, string> = new Map([
  ['CalendarBuilder', 'Calendar.Builder'],
]);

/** By the nearest package.json, since a linked or aliased install has no telling path. */
const isOurFolder: BoundedCache<string, boolean> = new BoundedCache(1000, (folder) => {
  const manifest = join(folder, 'package.json');
  if (existsSync(manifest)) return /"name"\s*:\s*"jvm-dates"/.test(readFileSync(manifest, 'utf8'));
  return dirname(folder) !== folder && isOurFolder.get(dirname(folder));
});

export function checkedTypeOf(node: Node, source: TSESLint.SourceCode): string | undefined {
  const type = typeAt(node, source);
  // A class's symbol also names the type of its constructor, which is no instance.
  return type && !type.getProperty('prototype') ? nameOf(type) : undefined;
}

/** The library class that an expression is, as opposed to a subclass or an instance. */
export function checkedClassOf(node: Node, source: TSESLint.SourceCode): string | undefined {
  const type = typeAt(node, source);
  return type?.getProperty('prototype') && libraryNameOf(type);
}

/** Finds constants that another file exports. */
export function checkedValueOf(
  node: Node,
  source: TSESLint.SourceCode,
): string | number | undefined {
  const type = typeAt(node, source);
  return type?.isStringLiteral() || type?.isNumberLiteral() ? type.value : undefined;
}

export function checkedIsString(node: Node, source: TSESLint.SourceCode): boolean {
  return typeAt(node, source)?.getProperty('charCodeAt') !== undefined;
}

function typeAt(node: Node, source: TSESLint.SourceCode): Type | undefined {
  const { program, esTreeNodeToTSNodeMap } = source.parserServices ?? {};
  const tsNode = esTreeNodeToTSNodeMap?.get(node);
  return program && tsNode
    ? program.getTypeChecker().getTypeAtLocation(tsNode).getNonNullableType()
    : undefined;
}

function nameOf(type: Type): string | undefined {
  if (type.isUnion()) {
    const names = new Set(type.types.map(nameOf));
    return names.size === 1 ? [...names][0] : undefined;
  }
  const constraint = type.getConstraint();
  if (constraint !== undefined && constraint !== type) return nameOf(constraint);
  const symbol = type.getSymbol();
  const file = symbol?.declarations?.[0]?.getSourceFile().fileName;
  if (symbol === undefined || file === undefined) return undefined;
  if (/\/lib\.es[\w.]+\.d\.ts$/.test(file)) {
    return symbol.name === 'Date' ? NATIVE_DATE : `global.${symbol.name.replace('Readonly', '')}`;
  }
  return libraryNameOf(type) ?? (type.getBaseTypes() ?? []).map(nameOf).find(Boolean);
}

function libraryNameOf(type: Type): string | undefined {
  const symbol = type.getSymbol();
  const file = symbol?.declarations?.[0]?.getSourceFile().fileName ?? '';
  const folder = /.*\/src\/(lang|util|text|sql|icu|time)\//.exec(file)?.[1];
  if (symbol === undefined || folder === undefined || !isOurFolder.get(dirname(file)))
    return undefined;
  const prefix = ['sql', 'icu', 'time'].includes(folder) ? `${folder}.` : '';
  return NESTED_CLASSES.get(symbol.name) ?? prefix + symbol.name;
}
