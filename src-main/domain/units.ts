import { numberFormat } from './region.ts';

/** By number of decimals. */
const formats: ((value: number) => string)[] = [];

/** A figure for a sentence: grouped thousands, and no more decimals than it needs. */
export function formatNumber(value: number, maxDecimals = 0): string {
  return (formats[maxDecimals] ??= numberFormat({ maximumFractionDigits: maxDecimals }))(value);
}

/** A figure for a column: always one decimal. */
export const formatTenths = numberFormat({ minimumFractionDigits: 1, maximumFractionDigits: 1 });

export const formatKg = (kg: number): string => `${formatNumber(kg, Math.abs(kg) < 100 ? 3 : 1)} kg`;
export const formatKm = (km: number): string => `${formatNumber(km, 1)} km`;
export const formatMm = (mm: number): string => `${formatNumber(mm)} mm`;

/** "84 kB", "1.5 MB", "592 MB". */
export function formatBytes(bytes: number): string {
  const [size, unit] = bytes >= 1e9 ? [bytes / 1e9, 'GB'] : bytes >= 1e6 ? [bytes / 1e6, 'MB'] : [bytes / 1e3, 'kB'];
  return `${formatNumber(size, size < 10 ? 1 : 0)} ${unit}`;
}

/** "1 pallet", "3 pallets", "2 boxes". */
export function formatCount(count: number, singular: string, plural = `${singular}s`): string {
  return `${formatNumber(count)} ${count === 1 ? singular : plural}`;
}

export function roundTo(value: number, decimals: number): number {
  const scale = 10 ** decimals;
  return Math.round(value * scale) / scale;
}
