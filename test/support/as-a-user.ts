/** To put before a command. Root may write anywhere, unless it gives that right up. */
export const AS_A_USER = process.getuid?.() === 0 ? ['setpriv', '--bounding-set=-dac_override'] : [];
