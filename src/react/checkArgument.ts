export const isFunction = (value: unknown): boolean => typeof value === 'function';

export const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null;

/** For what the core never sees as it was given. It checks everything else itself. */
export function checkArgument(name: string, value: unknown, isValid: boolean, accepts: string): void {
  if (isValid) return;
  const shown = typeof value === 'string' ? `'${value}'` : String(value);
  throw new TypeError(`scroll-statechart: ${name} must be ${accepts}; got ${shown}`);
}
