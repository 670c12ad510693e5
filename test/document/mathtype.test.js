import fc from 'fast-check';
import { expect, test } from 'vitest';
import { mathTypeTex, mtefTex } from '../../src/document/word/mathtype/read-mathtype.ts';
import { compoundOf, open } from '../support/packed.js';
import { docxOf, embedded, objectOf, p } from '../support/word.js';
import { outlineOf } from './outline.js';

const named = (text) => [...Buffer.from(text), 0];
/** An encoding, a font, preferences, a colour, a record from the future and a size. */
const SETTINGS = [
  19,
  ...named('Win'),
  17,
  5,
  ...named('Times'),
  18,
  0,
  1,
  0x21,
  0x2f,
  2,
  0x41,
  0xf4,
  0x2f,
  2,
  1,
  0,
  0,
  16,
  0,
  0,
  0,
  0,
  0,
  0,
  0,
  15,
  1,
  102,
  2,
  7,
  7,
  10,
];

/** Writes the records of one version. Version 3 keeps a record's options in its tag. */
function writerOf(version) {
  const head = (type, options = 0) => (version === 3 ? [type | (options << 4)] : [type, options]);
  const character = (one, typeface, marks) => [
    ...head(2, marks.length > 0 ? (version === 3 ? 2 : 1) : 0),
    128 + typeface,
    one.charCodeAt(0) & 255,
    one.charCodeAt(0) >> 8,
    ...marks,
  ];
  const text = (characters, typeface = 3) => [...characters].flatMap((one) => character(one, typeface, []));
  const line = (...parts) =>
    parts.length === 0
      ? head(1, 1)
      : [...head(1), ...parts.flatMap((part) => (typeof part === 'string' ? text(part) : part)), 0];
  return {
    text,
    line,
    marked: (one, mark) => character(one, 3, [...head(6), mark, 0]),
    template: (selectors, variation, ...parts) => [
      ...head(3),
      selectors[version === 3 ? 0 : 1],
      variation,
      0,
      ...parts.flat(),
      0,
    ],
    pile: (...lines) => [...head(4, 2), 1, 1, 7, 1, 0, 9, 9, ...lines.flat(), 0],
    matrix: (...cells) => [...head(5, 8), 128, 128, 1, 1, 1, 1, 1, 1, 1, 2, 2, 0, 0, ...cells.flat(), 0],
    equation: (...parts) =>
      Buffer.from([
        ...(version === 3 ? [3, 1, 1, 3, 0] : [5, 1, 0, 6, 9, ...named('DSMT6'), 0, ...SETTINGS]),
        ...line(...parts),
        0,
      ]),
  };
}

for (const version of [3, 5]) {
  const { text, line, marked, template, pile, matrix, equation } = writerOf(version);
  const rate = equation(
    template([14, 11], 0, line('dS'), line('dt')),
    '=−βS',
    template([15, 27], 0, [11], line('h'), line()),
  );

  test.each([
    [String.raw`\frac{dS}{dt}=−βS_{h}`, rate],
    [String.raw`\dot{S}I'\ \exp x`, equation(marked('S', 2), marked('I', 5), text('\uef04', 24), text('exp', 2), 'x')],
    [
      String.raw`\sqrt{a}\sqrt[3]{b}`,
      equation(template([13, 10], 0, line('a'), line()), template([13, 10], 1, line('b'), line('3'))),
    ],
    [
      String.raw`\left(a\right)^{2}`,
      equation(
        template([1, 1], version === 3 ? 0 : 3, line('a'), text('()', 22)),
        template([15, 28], 0, line(), line('2')),
      ),
    ],
    [
      String.raw`\left\{\begin{array}{l}x=1 \\ y=2\end{array}\right.`,
      equation(template([2, 2], 1, pile(line('x=1'), line('y=2')), text('{', 22))),
    ],
    [String.raw`\begin{array}{ll}a & b \\ c & d\end{array}`, equation(matrix(...[...'abcd'].map((one) => line(one))))],
    ['∑_{i}^{n}x', equation(template([29, 16], 1, line('x'), line('i'), line('n'), text('∑', 6)))],
    ['a\ufffcb', equation('a', template([99, 99], 0, line('x')), 'b')],
    ['a\ufffcb', equation('a\ue90bb')],
    ['\ufffc', equation(marked('=', 10))],
    ['\ufffc', rate.subarray(0, -6)],
    ['\ufffc', Buffer.concat([rate, Buffer.from(line('x'))])],
  ])(`version ${version}: %s`, (tex, mtef) => expect(mtefTex(mtef)).toBe(tex));

  test(`version ${version} in a Word file, beside an object that cannot be read`, async () => {
    const { document } = await open(
      'a.docx',
      docxOf([
        p('\t', embedded(rate), '\t(1)'),
        p(embedded([4, 1, 1]), '\t(2)'),
        p('With ', embedded(equation('β=2')), ' fixed.'),
      ]),
    );
    expect(outlineOf(document)).toMatch(
      /^formula:\n {2}\(1\) \\frac.*\nunreadable formula: Equation \(2\).*\nWith \$β=2\$ fixed.\n$/,
    );
  });

  test(`version ${version}: a long equation has sectors of its own`, () => {
    expect(mathTypeTex(objectOf(equation('x'.repeat(2000))))).toHaveLength(2000);
  });

  test(`version ${version}: no damage to an object throws, or reads without end`, () => {
    const whole = objectOf(rate);
    const change = fc.tuple(fc.nat(whole.length - 1), fc.oneof(fc.nat(4), fc.nat(255)));
    fc.assert(
      fc.property(fc.array(change, { minLength: 20, maxLength: 60 }), (changes) => {
        mathTypeTex(Object.assign(Uint8Array.from(whole), Object.fromEntries(changes)));
      }),
      { numRuns: 300, seed: 1 },
    );
  });
}

test('an object of another program is no equation', () => {
  expect(mathTypeTex(compoundOf('Workbook', Buffer.from('cells')))).toBeUndefined();
});
