// The advice that is needed outside the table in src/slips.ts too.

export const MANY = 'For several results, use repeat(n, fn)';

export const IN_NOTATION = `Put a bonus in the notation. ${MANY}`;
