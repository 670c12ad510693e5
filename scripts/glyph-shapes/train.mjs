// Writes the prototypes of the shape recogniser. Usage, with Node 24: node scripts/glyph-shapes/train.mjs FONT-FOLDER...
import { writeFileSync } from 'node:fs';
import { CholeskyDecomposition, EigenvalueDecomposition, inverse, Matrix } from 'ml-matrix';
import { boundsOf, transformed } from '../../src/document/pdf/glyphs/geometry.ts';
import { FEATURE_COUNT, featuresOf, stanceOf } from '../../src/document/pdf/glyphs/shapes/features.ts';
import { LARGEST_STEPS, pack, STANCE_STEPS } from '../../src/document/pdf/glyphs/shapes/packing.ts';
import { groupBy, indices, total } from '../../src/math/collections.ts';
import { readFonts, TRAINING } from './fonts.mjs';
import { kindOf } from './repertoire.mjs';

const AXES = 40;
const SHRINKAGE = 0.3;

const mean = (vectors) => indices(vectors[0].length).map((i) => total(vectors.map((v) => v[i])) / vectors.length);
const minus = (a, b) => Array.from(a, (value, i) => value - b[i]);
function dot(a, b) {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i];
  return sum;
}

function examples() {
  return readFonts(TRAINING, process.argv.slice(2)).flatMap(({ glyphs }) =>
    glyphs.flatMap((glyph) => {
      const kind = kindOf(glyph);
      // Italics differ in their slant more than our few fonts do.
      const slants = kind?.key[0] === 'i' ? [0, 0.07, -0.07] : [0];
      return (kind ? slants : []).map((slant) => {
        const outline = transformed(glyph.outline, [1, 0, slant, 1, 0, 0]);
        const ink = boundsOf(outline);
        return { ...kind, features: featuresOf(outline, ink), stance: stanceOf(ink, 1) };
      });
    }),
  );
}

function scatter(vectors) {
  const sums = indices(FEATURE_COUNT).map(() => new Float64Array(FEATURE_COUNT));
  for (const vector of vectors)
    for (let i = 0; i < FEATURE_COUNT; i++) for (let j = 0; j < FEATURE_COUNT; j++) sums[i][j] += vector[i] * vector[j];
  return new Matrix(sums).div(vectors.length);
}

/** Fisher's discriminants: the directions in which characters differ most, for how much fonts differ. */
function discriminants(kinds, centre) {
  const means = kinds.map((kind) => mean(kind.map(({ features }) => features)));
  const within = scatter(kinds.flatMap((kind, k) => kind.map(({ features }) => minus(features, means[k]))));
  within.add(Matrix.eye(FEATURE_COUNT).mul((SHRINKAGE * within.trace()) / FEATURE_COUNT));
  const whiten = inverse(new CholeskyDecomposition(within).lowerTriangularMatrix);
  const between = whiten.mmul(scatter(means.map((one) => minus(one, centre)))).mmul(whiten.transpose());
  const { eigenvectorMatrix } = new EigenvalueDecomposition(between, { assumeSymmetric: true });
  return eigenvectorMatrix.transpose().mmul(whiten).to2DArray().reverse().slice(0, AXES);
}

/** k-means, started from the points farthest apart so that a rare form keeps a prototype. */
function centres(points, count) {
  const gap = (a, b) => total(a.map((value, i) => ((value - b[i]) * (i < AXES ? 1 : 10)) ** 2));
  const nearest = (point, among) => among.reduce((best, one) => (gap(point, one) < gap(point, best) ? one : best));
  let found = [mean(points)];
  while (found.length < count) {
    const gaps = points.map((point) => gap(point, nearest(point, found)));
    if (Math.max(...gaps) < 12) break;
    found.push(points[gaps.indexOf(Math.max(...gaps))]);
  }
  for (let round = 0; round < 4; round++)
    found = [...groupBy(points, (point) => nearest(point, found)).values()].map(mean);
  return found;
}

const kinds = [...groupBy(examples(), ({ key }) => key).values()];
const centre = mean(kinds.flat().map(({ features }) => features));
const axes = discriminants(kinds, centre);
const offsets = axes.map((axis) => dot(axis, centre));
const pointOf = ({ features, stance }) => [...axes.map((axis, i) => dot(axis, features) - offsets[i]), ...stance];
const prototypes = kinds.map((kind) => [kind[0].key, centres(kind.map(pointOf), kind[0].keep)]);

const stepFor = (values) => Number((Math.max(...values.map(Math.abs)) / LARGEST_STEPS).toPrecision(3));
const steps = [
  ...indices(AXES).map((i) => stepFor(prototypes.flatMap(([, points]) => points.map((point) => point[i])))),
  ...STANCE_STEPS,
];
const packedAxes = axes.map((axis) => {
  const step = stepFor(axis);
  const rounded = axis.map((weight) => Math.round(weight / step) * step);
  return [step, Number(dot(rounded, centre).toFixed(3)), pack(axis, () => step)];
});
const packedKinds = prototypes.map(([key, points]) => [
  key,
  points.map((point) => pack(point, (i) => steps[i])).join(''),
]);
const lines = (rows) => rows.map((row) => `  ${JSON.stringify(row)},\n`).join('');

writeFileSync(
  new URL('../../src/document/pdf/glyphs/shapes/prototypes.ts', import.meta.url),
  `// Written by scripts/glyph-shapes/train.mjs, from the fonts that are credited in fonts.mjs beside it.
// biome-ignore-all format: generated

export const STEPS: number[] = ${JSON.stringify(steps)};

export const AXES: [step: number, offset: number, weights: string][] = [\n${lines(packedAxes)}];

export const KINDS: [styleAndText: string, prototypes: string][] = [\n${lines(packedKinds)}];
`,
);
console.log(
  `${kinds.flat().length} examples of ${kinds.length} kinds, ${total(prototypes.map(([, points]) => points.length))} prototypes`,
);
