import { InputError } from '../../src-main/domain/input-error.ts';

/** Tracks the sending of a form: whether it is under way, and at which fields its faults belong. */
export class Submission {
  isBusy = $state(false);
  #error = $state.raw<Error>();
  readonly #shownPlaces: () => string[];

  /** `shownPlaces` are the places, such as `order.quantity`, whose faults the form shows at their fields. */
  constructor(shownPlaces: () => string[]) {
    this.#shownPlaces = shownPlaces;
  }

  async send(work: () => Promise<unknown>): Promise<void> {
    if (this.isBusy) return;
    this.isBusy = true;
    this.#error = undefined;
    try {
      await work();
    } catch (error) {
      this.#error = error as Error;
    } finally {
      this.isBusy = false;
    }
  }

  faultAt(place: string): string | undefined {
    return this.#error instanceof InputError
      ? this.#error.faults.find((fault) => fault.place === place)?.cause
      : undefined;
  }

  /** Returns the faults that no field shows. */
  get otherFaults(): string | undefined {
    if (!(this.#error instanceof InputError)) return this.#error?.message;
    const others = this.#error.faults.filter(({ place }) => !this.#shownPlaces().includes(place));
    return others.length > 0 ? new InputError(others).message : undefined;
  }
}
