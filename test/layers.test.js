import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';

const LAYERS =
  'language math model formats solver analysis audit document reading report browser project site cli'.split(' ');

const imports = readdirSync('src', { recursive: true })
  .filter((name) => /[\\/].*\.(ts|astro)$/.test(name))
  .flatMap((name) =>
    [...readFileSync(join('src', name), 'utf8').matchAll(/(?:from |import\()'([^']+)'/g)].map(([, target]) => ({
      name,
      target,
    })),
  );
const layerOf = (path) => LAYERS.indexOf(path.split(/[\\/]/)[0]);

test('imports point up the list of layers', () => {
  expect(imports.length).toBeGreaterThan(500);
  expect(
    imports.filter(
      ({ name, target }) => target.startsWith('.') && layerOf(join(dirname(name), target)) > layerOf(name),
    ),
  ).toEqual([]);
});

test('nothing below the project on disk touches Node, and the solver knows no model', () => {
  expect(
    imports.filter(({ name, target }) => target.startsWith('node:') && layerOf(name) < LAYERS.indexOf('project')),
  ).toEqual([]);
  expect(imports.filter(({ name, target }) => name.startsWith('solver') && /\/(model|formats)\//.test(target))).toEqual(
    [],
  );
});
