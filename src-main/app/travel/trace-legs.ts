import type { Line } from '../../domain/map.ts';
import { tableForSize, type LatLon } from '../../domain/roads.ts';
import { isSameSize, type TruckSize } from '../../domain/truck-size.ts';
import { listRoadTableHeads } from '../../store/travel.ts';
import type { Context } from '../command.ts';
import { roadsIn } from './sources.ts';

/**
 * The size for which a truck's lines are traced. Sizes that share a table use the same one, since preparing the roads
 * for a size takes seconds. The truck of a scenario file may have no table, and then keeps its own size.
 */
function tracedSize({ store }: Context, truck: TruckSize): TruckSize {
  const table = tableForSize(listRoadTableHeads(store), truck);
  return table?.trucks.some((size) => isSameSize(size, truck)) ? table.truck : truck;
}

/** The line of each leg along the roads that this truck may take. Null where they give none. */
export async function traceLegs(
  context: Context,
  truck: TruckSize,
  legs: [LatLon, LatLon][],
): Promise<(Line | null)[]> {
  const roads = roadsIn(context);
  if (!roads) return legs.map(() => null);
  return context.roads.tracer.do('lines', { roads, truck: tracedSize(context, truck), legs });
}
