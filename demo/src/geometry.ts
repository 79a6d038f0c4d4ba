const square = (x: number) => x * x;

export const fine = square(46340);
export const big = square(2147483647);
