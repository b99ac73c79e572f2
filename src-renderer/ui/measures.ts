/** Matches a figure with its unit. Hours and the minutes that follow them are one measure. */
const MEASURE =
  /(\d+ h \d+ min|[+−±]?\d(?:[\d.,’\u00a0\u202f]{0,20}\d)? (?:km\/h|km|kg|mm|min|[kMG]B|m³|[mths%]))(?![\p{L}\d])/u;

/** Cuts a text into pieces, of which those at odd indexes are measures such as "1,200 kg" and "2 h 05 min". */
export const splitAtMeasures = (text: string): string[] => text.split(MEASURE);
