export const K = (k: string, d: number): number => (process.env[k] === undefined ? d : Number(process.env[k]));
