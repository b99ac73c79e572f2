/**
 * The limits on where the weight may lie, for the exhaustive search: axles along the body, and side balance across it.
 */
import type { VehicleType } from '../../../domain/scenario.ts';
import { leastMoment, mostMoment, mostSideMoment } from './axles.ts';
import type { Gaps } from './gaps.ts';
import type { Body, Manifest } from './manifest.ts';
import { isAboard, type Piece } from './piece.ts';

/**
 * The least and the greatest moment that cargo of a given weight may have. Axis 0 takes moments about the front wall,
 * and axis 1 about the left wall.
 */
export interface Lever {
  axis: 0 | 1;
  least(kg: number): number;
  most(kg: number): number;
}

export function leversOf({ axles, maxImbalanceKg }: VehicleType, { widthMm }: Body): Lever[] {
  const levers: Lever[] = [];
  if (axles) levers.push({ axis: 0, least: (kg) => leastMoment(axles, kg), most: (kg) => mostMoment(axles, kg) });
  if (maxImbalanceKg !== undefined) {
    const leeway = mostSideMoment(maxImbalanceKg, widthMm);
    levers.push({ axis: 1, least: (kg) => (kg * widthMm) / 2 - leeway, most: (kg) => (kg * widthMm) / 2 + leeway });
  }
  return levers;
}

/**
 * Weighs each leg with every piece as near the wall as `gaps` allow. Returns 'holds' if every moment is within its
 * limits, and 'hopeless' if no sliding can save some leg. Otherwise it returns the index of the piece that can add most
 * to a moment that is too small. Only the first `placed` pieces have been given a turn.
 */
export function pieceToSlide(
  { axis, least, most }: Lever,
  { stops, looseKg, body }: Manifest,
  pieces: Piece[],
  gaps: Gaps,
  placed: number,
): number | 'holds' | 'hopeless' {
  let best: number | 'holds' = 'holds';
  let bestGain = 0;
  for (let leg = 0; leg <= stops; leg++) {
    let kg = looseKg[leg];
    let moment = (kg * (axis === 0 ? body.lengthMm : body.widthMm)) / 2;
    for (const [i, piece] of pieces.entries()) {
      if (!isAboard(piece, leg, stops)) continue;
      const size = i >= placed ? piece.pallet.short : axis === 0 ? piece.dx : piece.dy;
      kg += piece.pallet.weightKg;
      moment += piece.pallet.weightKg * (gaps.lowest(i) + size / 2);
    }
    if (moment > most(kg)) return 'hopeless';
    let lacking = least(kg) - moment;
    if (lacking <= 0) continue;
    for (const [i, piece] of pieces.entries()) {
      const gain = isAboard(piece, leg, stops) ? piece.pallet.weightKg * (gaps.highest(i) - gaps.lowest(i)) : 0;
      lacking -= gain;
      if (gain > bestGain) [best, bestGain] = [i, gain];
    }
    if (lacking > 0) return 'hopeless';
  }
  return best;
}
