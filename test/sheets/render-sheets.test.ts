import { describe, expect, test } from 'vitest';
import { checkPlan } from '../../src-main/domain/check/check-plan.ts';
import { barcode } from '../../src-main/sheets/drawings/barcode.ts';
import { layersOf, nameLayers } from '../../src-main/sheets/pallet-layers.ts';
import { renderSheets, SHEET_KINDS } from '../../src-main/sheets/render-sheets.ts';
import { example } from '../support/example.ts';
import { awkwardDay, LONG_NAME } from './awkward-day.ts';

const documentsIn = (html) => [...html.matchAll(/<article aria-label="(.*?)"/g)].map(([, name]) => name);
const wordsOf = (html) => html.replace(/<svg.*?<\/svg>|<style.*?<\/style>|<[^>]+>/gs, ' ').replace(/\s+/g, ' ');

function words(kind, change?) {
  const day = example();
  change?.(day);
  return wordsOf(renderSheets(day.scenario, day.plan, { kinds: [kind] }));
}

describe('renderSheets', () => {
  test('gives the summary, route and loading sheets unless asked otherwise', () => {
    const { scenario, plan } = example();
    expect(documentsIn(renderSheets(scenario, plan))).toEqual([
      'Day summary',
      'Route sheet: VAN-1',
      'Loading sheet: VAN-1',
    ]);
    expect(documentsIn(renderSheets(scenario, plan, { routes: [] }))).toEqual(['Day summary']);
    expect(documentsIn(renderSheets(scenario, plan, { kinds: [] }))).toEqual(['Nothing to print']);
  });

  test('the route sheet tells the driver when, what and where', () => {
    const sheet = words('route');
    expect(sheet).toContain('1 20 km, 30 min 07:28 leave 07:40 A Open 07:00–09:00 1 h 32 min in hand');
    expect(sheet).toContain(
      'Unload 1 pallet ☐ P1 145 kg · middle at 1.2 m Load ☐ A-back 40 kg · loose 1 pallet 340 kg',
    );
    expect(sheet).toContain('☐ P4 250 kg · middle at 0 m on P3');
  });

  test('the route sheet tells the driver which way round each pickup goes', () => {
    expect(words('route')).toContain('☐ P3 250 kg · middle at 0 m, lengthwise');
    const turned = words('route', ({ van, place }) => {
      van.cargo.widthMm = 1200;
      Object.assign(place.P3, { dx: 800, dy: 1200 });
    });
    expect(turned).toContain('☐ P3 250 kg · middle at 0 m, crosswise');
  });

  test('the route sheet names the gaps to secure at the stop that opens them', () => {
    expect(words('route')).not.toContain('Secure the gap');
    const sheet = words('route', ({ place }) => (place.P3.x = place.P4.x = 151));
    expect(sheet).toMatch(/on P3, lengthwise [^☐]*☐ Secure the gap in front of P3, P4/);
  });

  test('the loading sheet loads the last stop first, and gives the axle loads of each leg', () => {
    const axles = { frontXMm: 0, rearXMm: 2000, frontMaxKg: 1000, rearMaxKg: 500 };
    const sheet = words('loading', ({ van }) => (van.axles = axles));
    expect(sheet).toMatch(/☐ 1 P2 middle at 0 m.*☐ 2 P1 middle at 1.2 m/);
    // From B: (500 x 600 + 40 x 1,250) / 2,000 = 175 kg on the rear axle.
    expect(sheet).toContain('2 B 540 kg (45%) 365 kg (37%) 175 kg (35%)');
  });

  test('the loading sheet gives the side balance of each leg, and its side', () => {
    const sheet = words('loading', ({ van }) => (Object.assign(van, { maxImbalanceKg: 500 }).cargo.widthMm = 1600));
    // From B: 500 kg of pallets stand halfway between the middle and the left wall.
    expect(sheet).toContain('2 B 540 kg (45%) 250 kg left (50%)');
  });

  test('where the side balance is limited, a pallet away from the walls and the middle has its distance', () => {
    const sheet = words('loading', ({ van, place }) => {
      Object.assign(van, { maxImbalanceKg: 500 }).cargo.widthMm = 2000;
      place.P1.y = 350;
    });
    expect(sheet).toMatch(/P2 left at 0 m.*P1 0.35 m from left at 1.2 m/);
  });

  test('the loading sheet goes row by row from the front wall, whichever stop a lane is for', () => {
    const sheet = words('loading', ({ van, place }) => {
      van.cargo.widthMm = 1600;
      Object.assign(place.P1, { x: 0, y: 800 });
      place.P2.x = 1200;
    });
    expect(sheet).toMatch(/☐ 1 P1 right at 0 m.*☐ 2 P2 left at 1.2 m, lengthwise Leave 1.2 m free in front/);
  });

  test('the loading sheet names each gap in front of a pallet on the leg that opens it', () => {
    expect(words('loading')).not.toContain('Secure the gap');
    const sheet = words('loading', ({ place }) => (place.P3.x = place.P4.x = 151));
    expect(sheet).toMatch(/2 B 540 kg [^☐]*☐ Secure the gap in front of P3, P4/);
    expect(words('loading', ({ place }) => (place.P3.x = place.P4.x = 150))).not.toContain('Secure the gap');
  });

  test.each(['summary', 'route', 'loading'])('the %s sheet names the checks that were off, and only those', (kind) => {
    const axles = { frontXMm: 0, rearXMm: 2000, frontMaxKg: 1000, rearMaxKg: 500 };
    const allOn = { driverRules: 'eu', headroomMm: 100, maxImbalanceKg: 300, axles };
    expect(words(kind)).toContain('Not checked for VAN: EU hours, headroom, side balance and axle loads.');
    expect(words(kind, ({ van }) => Object.assign(van, allOn))).not.toContain('Not checked');
    expect(words(kind, ({ van }) => Object.assign(van, allOn, { maxDrivingMin: 600 }))).toContain(
      'Not checked for VAN: the limit of 9 h of driving.',
    );
  });

  test('the pallet sheet shows equal pallets and equal layers once', () => {
    const sheet = words('pallet', ({ plan, atA }) => {
      plan.pallets.push({ ...plan.pallets[0], id: 'P5', boxes: plan.pallets[0].boxes.toReversed() });
      atA.unload.push('P5');
    });
    expect(sheet).toContain('P1, P5');
    expect(sheet.match(/Layers? [\d–]+/g)).toEqual(['Layers 1–2']);
  });

  test('the summary of an edited plan lists the rules that it breaks, and what stays behind', () => {
    const sheet = words('summary', ({ plan, van, scenario }) => {
      plan.method = 'edited';
      van.payloadKg = 500;
      scenario.orders[0].quantity = 7;
      plan.unassigned = [{ order: 'A-out', quantity: 3, reason: 'No room.' }];
    });
    expect(sheet).toContain('do not drive this plan VAN-1 leaves B with 540 kg aboard');
    expect(sheet).toContain('Order A-out: 3 × CRATE to A No room.');
  });

  test("a notice holds only its own supplier's freight", () => {
    const [, toA, toB] = words('notice').split('Supplier&#39;s notice');
    expect([toA.match(/P\d/g), toB.match(/P\d/g)]).toEqual([['P1'], ['P2', 'P3', 'P4']]);
  });

  test('dock notes stay on the page of their stop, and a route that runs over a page is named again', () => {
    const { scenario, plan } = awkwardDay(25);
    const pages = renderSheets(scenario, plan, { kinds: ['summary', 'route'] })
      .split('<section')
      .map(wordsOf);
    expect(pages[2]).toContain('VAN-1 continued');
    expect(pages.find((page) => page.includes('Dock notes for stop 3'))).toContain('☐ D2');
  });

  test('names stay text, and every page has its heading and its own numbering', () => {
    const { scenario, plan } = awkwardDay(25);
    expect(checkPlan(scenario, plan)).toEqual([]);
    const html = renderSheets(scenario, plan, { kinds: SHEET_KINDS, version: '7', draft: true });
    expect(html).not.toMatch(/<script|<b>Ł|https?:/);
    expect(html).toContain('&lt;b&gt;Łódź&lt;/b&gt;&amp;Söhne');
    expect(html).toContain(LONG_NAME.replaceAll('&', '&amp;'));
    for (const document of html.split('<article').slice(1)) {
      const headers = document.match(/<header>.*?<\/header>/gs).map(wordsOf);
      headers.forEach((header, at) => {
        expect(header).toMatch(
          new RegExp(`Mon 2027-01-11 .* Plan version 7 Page ${at + 1} of ${headers.length} DRAFT`),
        );
      });
    }
  });
});

test('a box belongs to the layer above the highest box under it', () => {
  const box = (x, z, dx, dz) => ({ order: 'A', x, y: 0, z, dx, dy: 100, dz });
  // Two low boxes beside a tall one, a lid across both, and a low box again.
  const boxes = [
    box(0, 0, 100, 200),
    box(100, 0, 100, 100),
    box(100, 100, 100, 100),
    box(0, 200, 200, 50),
    box(100, 250, 100, 100),
  ];
  expect(layersOf(boxes).map((layer) => [nameLayers(layer), layer.boxes.length])).toEqual([
    ['Layer 1', 2],
    ['Layers 2, 4', 1],
    ['Layer 3', 1],
  ]);
});

test('a barcode has the bars of Code 128, or is left out', () => {
  const modules = Array(57).fill(0);
  for (const [, x, width] of barcode('P1', 88, 18).markup.source.matchAll(/M(\d+) 1h(\d+)/g)) {
    modules.fill(1, Number(x) - 10, Number(x) - 10 + Number(width));
  }
  // Start B (104), "P" (48), "1" (17), the check symbol (104 + 48 + 2 x 17) mod 103 = 83, and Stop.
  expect(modules.join('')).toBe(['11010010000', '11101110110', '10011100110', '10111100100', '1100011101011'].join(''));
  expect([barcode('Łódź', 88, 18), barcode('P'.repeat(60), 88, 18)]).toEqual([undefined, undefined]);
});
