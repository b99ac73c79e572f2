/** Measures as OpenStreetMap's tags spell them. Each reader gives undefined for words such as `none` or `default`. */

const MM_PER_INCH = 25.4;
const KG_PER: Partial<Record<string, number>> = { kg: 1, st: 907.185, lt: 1016.047, lbs: 0.453592, lb: 0.453592 };
const KMH_PER: Partial<Record<string, number>> = { mph: 1.609344, knots: 1.852 };

/** A tag may list several values, separated by `;`, or by `|` for each lane. The lowest of them holds. */
function lowest(text: string | undefined, read: (part: string) => number | undefined): number | undefined {
  const values = (text?.split(/[;|]/) ?? []).map((part) => read(part.trim().toLowerCase()) ?? 0);
  const least = Math.min(...values.filter((value) => value > 0));
  return Number.isFinite(least) ? least : undefined;
}

function scaled(text: string, scaleOf: (unit: string) => number): number | undefined {
  const match = /^(\d+(?:[.,]\d+)?)\s*([a-z]*)/.exec(text);
  return match ? Number(match[1].replace(',', '.')) * scaleOf(match[2]) : undefined;
}

/** Reads values such as `3.8`, `3,8 m`, `12'6"` and `12 ft`. */
export const lengthMmOf = (text?: string): number | undefined =>
  lowest(text, (part) => {
    const feet = /^(\d+(?:\.\d+)?)\s*(?:'|ft|feet)\s*(\d+)?/.exec(part);
    const mm = feet
      ? (Number(feet[1]) * 12 + Number(feet[2] ?? 0)) * MM_PER_INCH
      : scaled(part, (unit) => (unit === 'cm' ? 10 : 1000));
    return mm && Math.round(mm);
  });

/** Reads values such as `7.5`, `7.5 t`, `3500 kg`, `10 st` and `12000 lbs`. */
export const weightKgOf = (text?: string): number | undefined =>
  lowest(text, (part) => Math.round(scaled(part, (unit) => KG_PER[unit] ?? 1000) ?? 0));

/** Reads values such as `50`, `30 mph`, `walk`, `DE:urban` and `FR:zone30`. */
export const speedKmhOf = (text?: string): number | undefined =>
  lowest(text, (part) => {
    if (/(^walk|:living_street)$/.test(part)) return 7;
    if (part.endsWith(':urban')) return 50;
    return scaled(part.replace(/^[a-z-]+:(zone:?)?/, ''), (unit) => KMH_PER[unit] ?? 1);
  });

/** Reads values such as `45`, `01:30`, `01:30:00` and `PT1H30M`. */
export const durationMinOf = (text?: string): number | undefined =>
  lowest(text, (part) => {
    const match = /^(\d+):(\d+)(?::(\d+))?$/.exec(part) ?? /^pt(?:(\d+)h)?(?:(\d+)m)?(?:(\d+)s)?$/.exec(part);
    if (!match) return scaled(part, (unit) => (unit.startsWith('h') ? 60 : 1));
    return Number(match[1] ?? 0) * 60 + Number(match[2] ?? 0) + Number(match[3] ?? 0) / 60;
  });
