/** What the entry points declare, as the TypeScript compiler sees it. */
import { join } from 'node:path';
import ts from 'typescript';
import { ROOT } from '../harness/java';
import { ENTRY_POINTS, type EntryPoint } from './entry-points';

export interface DeclaredClass {
  readonly statics: ts.Type;
  /** Absent for a class that only holds statics. */
  readonly instance?: ts.Type;
}

const { config } = ts.readConfigFile(join(ROOT, 'tsconfig.json'), ts.sys.readFile);
const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, ROOT);
const program = ts.createProgram(
  ENTRY_POINTS.map(({ source }) => join(ROOT, source)),
  { ...options, types: [] },
);

export const checker: ts.TypeChecker = program.getTypeChecker();

function resolved(symbol: ts.Symbol): ts.Symbol {
  return symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
}

export function declaredClass(symbol: ts.Symbol): DeclaredClass {
  const target = resolved(symbol);
  const statics = checker.getTypeOfSymbol(target);
  if (target.flags & ts.SymbolFlags.Type) {
    return { statics, instance: checker.getDeclaredTypeOfSymbol(target) };
  }
  const prototype = statics.getProperty('prototype');
  return { statics, instance: prototype && checker.getTypeOfSymbol(prototype) };
}

export function exportedSymbol({ source }: EntryPoint, name: string): ts.Symbol {
  const file = program.getSourceFile(join(ROOT, source)) as ts.SourceFile;
  const module = checker.getSymbolAtLocation(file) as ts.Symbol;
  return checker.getExportsOfModule(module).find((each) => each.name === name) as ts.Symbol;
}

export function hasModifier(node: ts.Declaration | undefined, flag: ts.ModifierFlags): boolean {
  return node !== undefined && (ts.getCombinedModifierFlags(node) & flag) !== 0;
}

/** The build strips what is marked `@internal`, and JavaScript's own members are not Java's. */
export function isPublished(node: ts.Declaration | undefined): boolean {
  if (node === undefined) return true;
  if (program.isSourceFileDefaultLibrary(node.getSourceFile())) return false;
  const isInternal = ts.getJSDocTags(node).some(({ tagName }) => tagName.text === 'internal');
  return !isInternal && !hasModifier(node, ts.ModifierFlags.Private);
}

export function publishedProperty(type: ts.Type | undefined, name: string): ts.Symbol | undefined {
  const symbol = type && checker.getPropertyOfType(checker.getApparentType(type), name);
  return symbol && (symbol.declarations?.some(isPublished) ?? true) ? symbol : undefined;
}

/** Whether a method has no way out but an `UnsupportedOperationException`. */
export function onlyRefuses(method: ts.Symbol): boolean {
  const body = bodyOf(method);
  const last = body?.statements.at(-1);
  if (!body || !last || body.statements.slice(0, -1).some(hasReturn)) return false;
  if (ts.isThrowStatement(last)) {
    const texts = [last, bodyOf(calleeOf(last.expression))].map((node) => node?.getText());
    return texts.join().includes('new UnsupportedOperationException');
  }
  const isCall = ts.isExpressionStatement(last) || ts.isReturnStatement(last);
  const callee = isCall && body.statements.length === 1 ? calleeOf(last.expression) : undefined;
  // A call on `this` may reach a subclass, which need not refuse.
  if (callee === undefined || callee === method || /\bthis\./.test(last.getText())) return false;
  return onlyRefuses(callee);
}

function bodyOf(symbol: ts.Symbol | undefined): ts.Block | undefined {
  return symbol?.declarations
    ?.filter((node) => ts.isMethodDeclaration(node) || ts.isFunctionDeclaration(node))
    .find((node) => node.body)?.body;
}

function calleeOf(node: ts.Expression | undefined): ts.Symbol | undefined {
  const symbol =
    node && ts.isCallExpression(node) ? checker.getSymbolAtLocation(node.expression) : undefined;
  return symbol && resolved(symbol);
}

function hasReturn(node: ts.Node): boolean {
  return ts.isReturnStatement(node) || ts.forEachChild(node, hasReturn) === true;
}
