import { z } from 'zod';
import { fleetSizesOf, MEASURES, NO_SIZE } from '../../domain/truck-size.ts';
import { command } from '../command.ts';
import { fleetIn, roadsIn } from './sources.ts';
import { traceLegs } from './trace-legs.ts';

export const latLonSchema = z.object({ lat: z.number().min(-90).max(90), lon: z.number().min(-180).max(180) });

const truckSchema = z.record(z.enum(MEASURES), z.number());
const boundsSchema = z.object({ west: z.number(), south: z.number(), east: z.number(), north: z.number() });

export const mapCommands = {
  'map.view': command(z.object({ bounds: boundsSchema, zoom: z.number().min(0).max(22) }), (window, context) =>
    context.roads.mapper.do('view', { ...window, path: roadsIn(context)?.path }),
  ),

  'map.search': command(z.object({ text: z.string().max(200), near: latLonSchema.optional() }), (asked, context) =>
    context.roads.mapper.do('search', { ...asked, path: roadsIn(context)?.path }),
  ),

  /** Gives each leg's line along the roads, or null where there is no way. The default truck is the heaviest. */
  'map.lines': command(
    z.object({ legs: z.array(z.tuple([latLonSchema, latLonSchema])), truck: truckSchema.optional() }),
    ({ legs, truck }, context) =>
      traceLegs(context, truck ?? fleetSizesOf(fleetIn(context.store)).at(0) ?? NO_SIZE, legs),
  ),
};
