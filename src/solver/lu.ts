/** Factors a row-major matrix in place, with partial pivoting. False when it is singular. */
export function factorize(a: Float64Array, n: number, pivots: Int32Array): boolean {
  for (let k = 0; k < n; k++) {
    let best = k;
    for (let i = k + 1; i < n; i++) if (Math.abs(a[i * n + k]) > Math.abs(a[best * n + k])) best = i;
    pivots[k] = best;
    if (best !== k) swapRows(a, n, k, best);
    const pivot = a[k * n + k];
    if (pivot === 0 || !Number.isFinite(pivot)) return false;
    for (let i = k + 1; i < n; i++) {
      if (a[i * n + k] === 0) continue;
      const factor = a[i * n + k] / pivot;
      a[i * n + k] = factor;
      for (let j = k + 1; j < n; j++) a[i * n + j] -= factor * a[k * n + j];
    }
  }
  return true;
}

function swapRows(a: Float64Array, width: number, one: number, other: number): void {
  for (let j = 0; j < width; j++) {
    const kept = a[one * width + j];
    a[one * width + j] = a[other * width + j];
    a[other * width + j] = kept;
  }
}

/** Overwrites `b` with the solution. */
export function solveFactored(a: Float64Array, n: number, pivots: Int32Array, b: Float64Array): void {
  for (let i = 0; i < n; i++) {
    let sum = b[pivots[i]];
    b[pivots[i]] = b[i];
    for (let j = 0; j < i; j++) sum -= a[i * n + j] * b[j];
    b[i] = sum;
  }
  for (let i = n - 1; i >= 0; i--) {
    let sum = b[i];
    for (let j = i + 1; j < n; j++) sum -= a[i * n + j] * b[j];
    b[i] = sum / a[i * n + i];
  }
}

/** As `factorize`, for a complex matrix held as its real and imaginary parts. */
export function factorizeComplex(re: Float64Array, im: Float64Array, n: number, pivots: Int32Array): boolean {
  for (let k = 0; k < n; k++) {
    let [best, largest] = [k, 0];
    for (let i = k; i < n; i++) {
      const size = Math.abs(re[i * n + k]) + Math.abs(im[i * n + k]);
      if (size > largest) {
        best = i;
        largest = size;
      }
    }
    if (largest === 0 || !Number.isFinite(largest)) return false;
    pivots[k] = best;
    if (best !== k) {
      swapRows(re, n, k, best);
      swapRows(im, n, k, best);
    }
    const norm = re[k * n + k] ** 2 + im[k * n + k] ** 2;
    const inverseRe = re[k * n + k] / norm;
    const inverseIm = -im[k * n + k] / norm;
    for (let i = k + 1; i < n; i++) {
      if (re[i * n + k] === 0 && im[i * n + k] === 0) continue;
      const factorRe = re[i * n + k] * inverseRe - im[i * n + k] * inverseIm;
      const factorIm = re[i * n + k] * inverseIm + im[i * n + k] * inverseRe;
      re[i * n + k] = factorRe;
      im[i * n + k] = factorIm;
      for (let j = k + 1; j < n; j++) {
        re[i * n + j] -= factorRe * re[k * n + j] - factorIm * im[k * n + j];
        im[i * n + j] -= factorRe * im[k * n + j] + factorIm * re[k * n + j];
      }
    }
  }
  return true;
}
