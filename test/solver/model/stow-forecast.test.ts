import { expect, test } from 'vitest';
import { StowForecast } from '../../../src-main/solver/problem/stow-forecast.ts';
import { Random } from '../../../src-main/solver/random.ts';
import { dayOf } from '../../support/brute-force.ts';
import { fixtureScenario } from '../../support/fixtures.ts';

const day = dayOf(fixtureScenario('days/office-1.json'));

test.each(['side', 'rear'])('for a truck loaded from the %s, it learns which trips will be stowed', (access) => {
  const { vehicle, stower } = day.loading.fleet.find(({ vehicle }) => vehicle.type.access === access);
  const stops = day.sites.map((site) => day.options[site][0]).filter(({ suits }) => suits[vehicle.index]);
  const random = new Random(1);
  const forecast = new StowForecast(vehicle);
  const verdicts = Array.from({ length: 1500 }, () => {
    const trip = random.shuffle(stops).slice(0, 1 + random.below(access === 'rear' ? 8 : 24));
    const chance = forecast.chanceOf(trip, 0, trip.length);
    const stowed = stower.fits(trip.map(({ load }) => load));
    forecast.learn(trip, 0, trip.length, stowed);
    return { chance, stowed };
  }).slice(500);

  const shareStowed = (some) => some.filter(({ stowed }) => stowed).length / some.length;
  const [unlikely, likely] = [
    verdicts.filter(({ chance }) => chance < 0.1),
    verdicts.filter(({ chance }) => chance > 0.9),
  ];
  expect(shareStowed(unlikely)).toBeLessThan(0.05);
  expect(shareStowed(likely)).toBeGreaterThan(0.95);
  expect(unlikely.length + likely.length).toBeGreaterThan(0.6 * verdicts.length);
});
