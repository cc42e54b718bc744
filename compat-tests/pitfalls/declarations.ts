/** Finds the TSDoc of the library's classes and members, by their names in the catalogue. */
import { readFileSync, readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import ts from 'typescript';
import { classPath } from '../../src/pitfalls/class-path';
import { ROOT } from '../harness/java';

export interface Declaration {
  readonly node: ts.Node;
  /** Empty if it has none. */
  readonly doc: string;
}

const classes = readdirSync(join(ROOT, 'src'), { recursive: true, encoding: 'utf8' })
  .filter((file) => /^(util|text|sql|icu)\b.*(?<!\.test)\.ts$/.test(file))
  .map((file) => join(ROOT, 'src', file))
  .flatMap((file) =>
    ts
      .createSourceFile(file, readFileSync(file, 'utf8'), ts.ScriptTarget.Latest, true)
      .statements.filter(ts.isClassDeclaration),
  );

function nameOf(type: ts.ClassDeclaration): string | undefined {
  const javaName = /javaName[^=\n]*=\s*'([^']+)'/.exec(type.getText())?.[1];
  return javaName && classPath(javaName);
}

/** With those of a base class that Java does not have. */
function membersOf(type: ts.ClassDeclaration): ts.ClassElement[] {
  const folder = dirname(type.getSourceFile().fileName);
  const baseName = type.heritageClauses?.[0].types[0].expression.getText();
  const base = classes.find(
    (each) => each.name?.text === baseName && each.getSourceFile().fileName.startsWith(folder),
  );
  return [...type.members, ...(base && nameOf(base) === undefined ? membersOf(base) : [])];
}

function declarationOf(node: ts.Node): Declaration {
  return { node, doc: node.getFullText().slice(0, node.getLeadingTriviaWidth()).trim() };
}

/** A class, or each overload of a member such as `Calendar.set` or `Date.new`. */
export function declarationsOf(name: string): Declaration[] {
  // A nested enum has no Java name, only its own.
  const named = (path: string): ts.ClassDeclaration[] =>
    classes.filter((type) =>
      nameOf(type) === undefined ? path.endsWith(`.${type.name?.text}`) : nameOf(type) === path,
    );
  if (named(name).length > 0) return named(name).map(declarationOf);
  const dot = name.lastIndexOf('.');
  const wanted = name.slice(dot + 1);
  return named(name.slice(0, dot))
    .flatMap(membersOf)
    .filter((each) => (ts.isConstructorDeclaration(each) ? 'new' : each.name?.getText()) === wanted)
    .map(declarationOf);
}
