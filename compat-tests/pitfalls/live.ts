/** Confirms the catalogue's examples and the list of deprecated members on JDK 25, with ICU4J. */
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { PITFALLS, type PitfallId } from '../../src/pitfalls/catalogue';
import type { PitfallExample } from '../../src/pitfalls/catalogue/entry';
import { classPath } from '../../src/pitfalls/class-path';
import { DEPRECATIONS } from '../../src/pitfalls/deprecations';
import { ICU_JAR, jdkHome } from '../harness/java';
import { scriptClasses } from '../../src/golden/script/classes';

/** The library's date and text classes, by their Java names. */
const allClassEntries: ReadonlyMap<string, object> = new Map(
  scriptClasses
    .filter(({ javaName }) => /^(java\.(util|text|sql)|com\.ibm\.icu)\./.test(javaName))
    .map(({ javaName, type }) => [javaName, type]),
);

const ICU_CLASSES = /\b(Japanese)?Calendar\b/g;

function javaOf(id: string, { code, icu }: PitfallExample): string {
  const lines = (icu ? code.replace(ICU_CLASSES, 'com.ibm.icu.util.$&') : code).split('\n');
  const last = lines.pop();
  return `example("${id}", () -> {\n${lines.join('\n')}\nreturn ${last}; });`;
}

const PROGRAM = `
import java.lang.reflect.*;
import java.text.*;
import java.util.*;
import java.util.concurrent.Callable;

public class Pitfalls {
  public static void main(String[] classes) throws Exception {
    ${Object.entries(PITFALLS)
      .map(([id, { example }]) => javaOf(id, example))
      .join('\n')}
    for (String name : classes) {
      Class<?> type = Class.forName(name);
      for (Method method : type.getDeclaredMethods()) member(name, method.getName(), method);
      for (Field field : type.getDeclaredFields()) member(name, field.getName(), field);
      for (Constructor<?> each : type.getDeclaredConstructors()) member(name, "new", each);
    }
  }

  static void example(String id, Callable<Object> code) {
    Locale.setDefault(Locale.US);
    TimeZone.setDefault(TimeZone.getTimeZone("UTC"));
    Object result;
    try { result = code.call(); } catch (Exception e) { result = e; }
    System.out.println("example\\t" + id + "\\t" + result);
  }

  static <T extends AnnotatedElement & Member> void member(String type, String name, T member) {
    if (!Modifier.isPublic(member.getModifiers()) || member.isSynthetic()) return;
    boolean isDeprecated = member.isAnnotationPresent(Deprecated.class);
    System.out.println((isDeprecated ? "deprecated" : "sound") + "\\t" + type + "\\t" + name);
  }
}`;

function askJvm(): string[][] {
  const folder = mkdtempSync(join(tmpdir(), 'jvm-dates-pitfalls-'));
  try {
    const source = join(folder, 'Pitfalls.java');
    writeFileSync(source, PROGRAM);
    const flags = ['-XX:TieredStopAtLevel=1', '-XX:+UseSerialGC', '-Dstdout.encoding=UTF-8'];
    const output = execFileSync(
      join(jdkHome(25), 'bin/java'),
      [...flags, '-cp', ICU_JAR, source, ...allClassEntries.keys()],
      { encoding: 'utf8', stdio: 'pipe' },
    );
    return output.split(/\r?\n/).map((line) => line.split('\t'));
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

function exampleProblems(answers: readonly string[][]): string[] {
  return (Object.keys(PITFALLS) as PitfallId[]).flatMap((id) => {
    const answer = answers.find(([kind, name]) => kind === 'example' && name === id)?.[2];
    const { gives } = PITFALLS[id].example;
    return answer === gives ? [] : `${id}: the JVM gives ${answer}, not ${gives}`;
  });
}

function deprecationProblems(answers: readonly string[][]): string[] {
  const named = (wanted: string): string[][] => answers.filter(([kind]) => kind === wanted);
  const key = ([, type, member]: string[]): string => `${classPath(type)}.${member}`;
  const deprecated = new Set(named('deprecated').map(key));
  // The list goes by name, so it cannot hold a method that also has a sound form, even inherited.
  const sound = new Set(named('sound').map(key));
  const isSettled = (name: string): boolean => DEPRECATIONS.has(name) || sound.has(name);
  const isCovered = (type: object, member: string): boolean =>
    [...allClassEntries].some(
      ([name, base]) =>
        isSettled(`${classPath(name)}.${member}`) &&
        (base === type || (member !== 'new' && Object.prototype.isPrototypeOf.call(base, type))),
    );
  const missing = named('deprecated').filter((answer) => {
    const [, name, member] = answer;
    const type = allClassEntries.get(name) as { prototype?: object };
    const isOurs = member === 'new' || member in type || member in (type.prototype ?? {});
    return isOurs && !isCovered(type, member);
  });
  return [
    ...[...DEPRECATIONS.keys()].flatMap((name) => {
      if (!deprecated.has(name)) return `${name} is not deprecated on the JVM`;
      return sound.has(name) && !name.endsWith('.new') ? `${name} has a sound overload` : [];
    }),
    ...new Set(missing.map((answer) => `${key(answer)} is deprecated, and not listed`)),
  ];
}

const answers = askJvm();
const problems = [...exampleProblems(answers), ...deprecationProblems(answers)];
for (const problem of problems) console.log(problem);
console.log(
  `${Object.keys(PITFALLS).length} examples, ${DEPRECATIONS.size} deprecated members, ${problems.length} problems`,
);
process.exitCode = problems.length === 0 ? 0 : 1;
