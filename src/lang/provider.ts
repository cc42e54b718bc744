import { UnsupportedOperationException } from '../core/exceptions';

/**
 * A service that a lower layer declares and an entry point supplies. Java's base classes make
 * their own subclasses (`Calendar.getInstance`), which as imports would be cycles.
 */
export class Provider<Service> {
  #service: Service | undefined;
  readonly #entryPoint: string;

  constructor(entryPoint: string) {
    this.#entryPoint = entryPoint;
  }

  supply(service: Service): void {
    this.#service = service;
  }

  get ifSupplied(): Service | undefined {
    return this.#service;
  }

  get(): Service {
    if (this.#service !== undefined) return this.#service;
    throw new UnsupportedOperationException(`This call needs: import '${this.#entryPoint}';`);
  }
}
