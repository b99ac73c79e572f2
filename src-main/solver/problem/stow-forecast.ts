import type { Vehicle } from './vehicle.ts';
import type { Stop } from './stop.ts';

/** Each of floor share, footprint and volume gives so many peaks; three more figures describe the trip as a whole. */
const PEAKS = 6;
const FIGURES = 3 * PEAKS + 3;
/** The weights' variance before anything is known. Figures lie around 0 to 1, and the verdict turns within a tenth. */
const PRIOR_VARIANCE = 100;
/** The variance grows by this with each verdict, so that early ones, from a poor plan, fade. */
const DRIFT = 0.002;

/**
 * Learns, during a run, how likely the quick placement is to stow a trip in one vehicle type. It is a logistic
 * regression on how full the body gets, updated after each verdict as an extended Kalman filter would. Deliveries and
 * pickups that ride together are measured apart, since behind a rear door they need lanes of their own.
 */
export class StowForecast {
  private readonly vehicleIndex: number;
  private readonly floorM2: number;
  private readonly bodyM3: number;
  private readonly figures = new Float64Array(FIGURES);
  private readonly weights = new Float64Array(FIGURES);
  private readonly covariance = new Float64Array(FIGURES * FIGURES);
  private readonly gain = new Float64Array(FIGURES);

  constructor({ index, type: { cargo } }: Vehicle) {
    this.vehicleIndex = index;
    this.floorM2 = cargo ? (cargo.lengthMm * cargo.widthMm) / 1e6 : 1;
    this.bodyM3 = cargo ? (this.floorM2 * cargo.heightMm) / 1e3 : 1;
    for (let i = 0; i < FIGURES; i++) this.covariance[i * FIGURES + i] = PRIOR_VARIANCE;
  }

  /** For the trip from `stops[first]` up to `stops[end]`. */
  chanceOf(stops: readonly Stop[], first: number, end: number): number {
    const { figures, weights } = this;
    this.describe(stops, first, end);
    let logOdds = 0;
    for (let i = 0; i < FIGURES; i++) logOdds += weights[i] * figures[i];
    return 1 / (1 + Math.exp(-logOdds));
  }

  learn(stops: readonly Stop[], first: number, end: number, stowed: boolean): void {
    const { figures, weights, covariance, gain } = this;
    const chance = this.chanceOf(stops, first, end);
    let spread = 0;
    for (let i = 0; i < FIGURES; i++) {
      let total = 0;
      for (let j = 0; j < FIGURES; j++) total += covariance[i * FIGURES + j] * figures[j];
      gain[i] = total;
      spread += total * figures[i];
    }
    const surprise = Number(stowed) - chance;
    // A surprise counts as at least this much evidence, or one wrong certainty would throw the weights far off.
    const evidence = Math.max(chance * (1 - chance), Math.abs(surprise) / 8);
    const damping = 1 / (1 + evidence * spread);
    for (let i = 0; i < FIGURES; i++) {
      weights[i] += damping * surprise * gain[i];
      for (let j = 0; j < FIGURES; j++) covariance[i * FIGURES + j] -= damping * evidence * gain[i] * gain[j];
      covariance[i * FIGURES + i] += DRIFT;
    }
  }

  private describe(stops: readonly Stop[], first: number, end: number): void {
    const { figures, vehicleIndex, floorM2, bodyM3 } = this;
    let [floorOff, areaOff, volumeOff, floorOn, areaOn, volumeOn] = [0, 0, 0, 0, 0, 0];
    let lastDelivery = -1;
    for (let i = first; i < end; i++) {
      floorOff += stops[i].floorOff[vehicleIndex];
      areaOff += stops[i].offM2;
      volumeOff += stops[i].offM3;
      if (stops[i].offM2 > 0) lastDelivery = i;
    }
    for (let i = 0; i < FIGURES; i++) figures[i] = 0;
    for (let leg = first; ; leg++) {
      const together = areaOn > 0 && leg <= lastDelivery;
      this.notePeaks(0, floorOff, floorOn, together);
      this.notePeaks(PEAKS, areaOff / floorM2, areaOn / floorM2, together);
      this.notePeaks(2 * PEAKS, volumeOff / bodyM3, volumeOn / bodyM3, together);
      if (together) figures[3 * PEAKS] = 1;
      if (leg === end) break;
      const stop = stops[leg];
      floorOff -= stop.floorOff[vehicleIndex];
      areaOff -= stop.offM2;
      volumeOff -= stop.offM3;
      floorOn += stop.floorOn[vehicleIndex];
      areaOn += stop.onM2;
      volumeOn += stop.onM3;
    }
    figures[3 * PEAKS + 1] = (end - first) / 10;
    figures[3 * PEAKS + 2] = 1;
  }

  private notePeaks(at: number, deliveries: number, pickups: number, together: boolean): void {
    const { figures } = this;
    const all = deliveries + pickups;
    if (all > figures[at]) figures[at] = all;
    if (!together) return;
    const less = deliveries < pickups ? deliveries : pickups;
    if (all > figures[at + 1]) figures[at + 1] = all;
    if (deliveries > figures[at + 2]) figures[at + 2] = deliveries;
    if (pickups > figures[at + 3]) figures[at + 3] = pickups;
    if (less > figures[at + 4]) figures[at + 4] = less;
    if (all - less > figures[at + 5]) figures[at + 5] = all - less;
  }
}
