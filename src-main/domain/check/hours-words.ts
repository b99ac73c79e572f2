/** A driver's times in hours and minutes, as an office reads them. They are rounded so that a fault always shows. */
import { formatDuration } from '../clock.ts';
import { tolerances } from '../tolerances.ts';

/** For a time that is too long. It is rounded up. */
export const formatTooLong = (minutes: number): string => formatDuration(Math.ceil(minutes - tolerances.minutes));

/** For a limit, or a time that is too short. It is rounded down. */
export const formatAllowed = (minutes: number): string => formatDuration(Math.floor(minutes + tolerances.minutes));
