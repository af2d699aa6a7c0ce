/** Of one file. The app takes files of `megabytes` in all at once. */
export const LIMITS = { megabytes: 100, unpackedMegabytes: 400, rows: 600_000, columns: 1000, cells: 12_000_000 };
