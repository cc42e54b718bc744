import { type ScriptClass, scriptName } from './script-class';

/** Looks script classes up by name and by instance. */
export class ClassTable {
  readonly #byName: ReadonlyMap<string, ScriptClass>;
  readonly #byPrototype: ReadonlyMap<unknown, ScriptClass>;

  constructor(classes: readonly ScriptClass[]) {
    this.#byName = new Map(classes.map((entry) => [scriptName(entry), entry]));
    this.#byPrototype = new Map(
      classes.map((entry) => [Reflect.get(entry.type, 'prototype'), entry]),
    );
  }

  named(name: string): ScriptClass | undefined {
    return this.#byName.get(name);
  }

  /** The listed classes that `instance` belongs to, nearest first. */
  classesOf(instance: object): ScriptClass[] {
    const found: ScriptClass[] = [];
    for (let link = Reflect.getPrototypeOf(instance); link; link = Reflect.getPrototypeOf(link)) {
      const entry = this.#byPrototype.get(link);
      if (entry) found.push(entry);
    }
    return found;
  }
}
