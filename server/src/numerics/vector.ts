export function dot(a: Float64Array, b: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i];
  return sum;
}

/** target += scale · source */
export function addScaled(target: Float64Array, scale: number, source: Float64Array): Float64Array {
  for (let i = 0; i < source.length; i++) target[i] += scale * source[i];
  return target;
}

/** a + scale · b, as a new array. */
export function plusScaled(a: Float64Array, scale: number, b: Float64Array): Float64Array {
  return addScaled(a.slice(), scale, b);
}

export function rescale(target: Float64Array, scale: number): Float64Array {
  for (let i = 0; i < target.length; i++) target[i] *= scale;
  return target;
}
