import { UnsupportedOperationException } from '../core/exceptions';

/**
 * A service that a lower layer declares and an entry point supplies. Java's base classes make
 * their own subclasses (`Calendar.getInstance`), which as imports would be cycles.
 */
export class Provider<Service> {
  #service: Service | undefined;
  #load: (() => unknown) | undefined;
  readonly #entryPoint: string;

  constructor(entryPoint: string) {
    this.#entryPoint = entryPoint;
  }

  supply(service: Service): void {
    this.#service = service;
  }

  /** `load` is to supply the service, when it is first needed. */
  supplyOnDemand(load: () => unknown): void {
    this.#load = load;
  }

  get ifSupplied(): Service | undefined {
    return this.#service;
  }

  get(): Service {
    if (this.#service === undefined) this.#load?.();
    if (this.#service !== undefined) return this.#service;
    throw new UnsupportedOperationException(`This call needs: import '${this.#entryPoint}';`);
  }
}
