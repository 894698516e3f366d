/** Whole pixels, but a virtual range may as well run from 0 to 1. */
export const formatLength = (value: number): string => `${+value.toFixed(Math.abs(value) < 10 ? 3 : 0)}`;
