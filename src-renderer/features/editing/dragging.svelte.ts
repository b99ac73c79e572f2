/** Dragging a stop, a shipment or freight that is left behind onto a route, or to a carrier. */
import { dequal } from 'dequal';
import { createContext } from 'svelte';
import type { HTMLAttributes } from 'svelte/elements';
import type { Destination, PlanEdit } from '../../../src-main/domain/plan-edit.ts';
import type { Editing } from './editing.svelte.ts';
import { moving, type Movable } from './movable.ts';

/**
 * The dragged freight stays in the page, but a drag still carries data of this type, because some browsers start none
 * without data.
 */
const DATA_TYPE = 'application/x-milkrun-stop';

type Place = Extract<Destination, { place: 'route' | 'carrier' }>;
type Attributes = HTMLAttributes<HTMLElement>;

export class Dragging {
  readonly #editing: Editing;
  #held = $state.raw<Movable>();
  #over = $state.raw<Place>();

  constructor(editing: Editing) {
    this.#editing = editing;
  }

  /** This is the edit that a drop would make now. */
  readonly edit: PlanEdit | undefined = $derived(this.#held && this.#over && moving(this.#held, this.#over));

  /** Tells whether the dragged freight could be given to a carrier. */
  get canShip(): boolean {
    return (
      this.#held !== undefined && this.#held.shipment === undefined && Boolean(this.#editing.run.input.carriers?.length)
    );
  }

  source(movable: Movable): Attributes {
    return {
      draggable: true,
      ondragstart: (event) => {
        event.dataTransfer?.setData(DATA_TYPE, movable.supplier);
        this.#held = movable;
      },
      ondragend: () => this.end(),
    };
  }

  /**
   * Makes an element a drop target. Without `stop`, a drop takes the route's cheapest place. `data-drop` says where the
   * stop would land.
   */
  target(route: number, stop?: number): Attributes {
    const isElsewhere = ({ from }: Movable): boolean =>
      from?.route !== route || (stop !== undefined && from.stop !== stop);
    return this.#targetAt({ place: 'route', route, stop }, isElsewhere, () => this.#sideOf(route, stop));
  }

  /** Makes an element a drop target that gives the freight to the cheapest carrier. */
  carrierTarget(): Attributes {
    return this.#targetAt(
      { place: 'carrier' },
      () => this.canShip,
      () => 'onto',
    );
  }

  #targetAt(place: Place, takes: (held: Movable) => boolean, sideOf: () => string): Attributes {
    const isOver = (): boolean => dequal(this.#over, place);
    const hover = (event: DragEvent): void => {
      if (!this.#held || !takes(this.#held)) return;
      event.preventDefault();
      if (!isOver()) this.#over = place;
    };
    return {
      'data-drop': isOver() ? sideOf() : undefined,
      ondragenter: hover,
      ondragover: hover,
      ondragleave: ({ currentTarget, relatedTarget }) => {
        if (isOver() && !currentTarget.contains(relatedTarget as Node | null)) this.#over = undefined;
      },
      ondrop: (event) => {
        hover(event);
        if (this.edit) void this.#editing.apply(this.edit);
        this.end();
      },
    };
  }

  end(): void {
    this.#held = this.#over = undefined;
  }

  #sideOf(route: number, stop?: number): 'onto' | 'before' | 'after' {
    const from = this.#held?.from;
    return stop === undefined ? 'onto' : from?.route === route && from.stop < stop ? 'after' : 'before';
  }
}

export const [getDragging, setDragging] = createContext<Dragging>();
