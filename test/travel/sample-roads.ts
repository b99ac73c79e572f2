/** A synthetic extract under the sample company: a wavy grid of roads, some towns and a lake. */
import { extractOf } from './pbf-writer.ts';

const [WEST, SOUTH, STEP, COLUMNS, ROWS] = [7.9, 48.2, 0.01, 300, 190];
/** A road runs along every fourth row and column of points. */
const ROAD_EVERY = 4;

const idOf = (column, row) => 1 + row * COLUMNS + column;
const upTo = (count, step = 1) => Array.from({ length: Math.ceil(count / step) }, (_, at) => at * step);
const tagsOf = (name, line) => ({
  highway: line % 48 === 0 ? 'trunk' : line % 16 === 0 ? 'primary' : line % 8 === 0 ? 'secondary' : 'tertiary',
  name: `${name} ${line / ROAD_EVERY}`,
});

const roadNodes = upTo(ROWS).flatMap((row) =>
  upTo(COLUMNS, row % ROAD_EVERY === 0 ? 1 : ROAD_EVERY).map((column) => ({
    id: idOf(column, row),
    lon: WEST + STEP * (column + 1.5 * Math.sin(row / 6)),
    lat: SOUTH + STEP * (row + Math.sin(column / 9)),
  })),
);
const towns = [
  ['Testhausen', 'city', 9.05, 49.05],
  ['Probedorf', 'town', 9.41, 49.25],
  ['Musterbach', 'town', 8.9, 49.3],
].map(([name, place, lon, lat], at) => ({ id: 100_000 + at, lon, lat, tags: { name, place } }));
const shore = upTo(12).map((at) => ({
  id: 200_000 + at,
  lon: 9.44 + 0.014 * Math.cos((at * Math.PI) / 6),
  lat: 49.1 + 0.01 * Math.sin((at * Math.PI) / 6),
}));
const ways = [
  ...upTo(ROWS, ROAD_EVERY).map((row) => ({
    nodes: upTo(COLUMNS).map((at) => idOf(at, row)),
    tags: tagsOf('Avenue', row),
  })),
  ...upTo(COLUMNS, ROAD_EVERY).map((column) => ({
    nodes: upTo(ROWS).map((at) => idOf(column, at)),
    tags: tagsOf('Street', column),
  })),
  { nodes: [...shore, shore[0]].map(({ id }) => id), tags: { natural: 'water' } },
];

const extractWith = (tagsFor) =>
  extractOf({
    nodes: [...roadNodes, ...towns, ...shore],
    ways: ways.map((way, at) => ({ ...way, id: at + 1, tags: { ...way.tags, ...tagsFor(way.tags) } })),
  });

export const SAMPLE_ROADS = extractWith(() => ({}));

/** The same roads, with a toll for heavy trucks on the largest, and the next largest closed to them. */
export const signedSampleRoads = () =>
  extractWith(({ highway }) => ({ trunk: { 'toll:N3': 'yes' }, primary: { maxweight: '12' } })[highway]);
