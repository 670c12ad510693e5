import { describe, expect, test } from 'vitest';
import { open, zipOf } from '../support/packed.js';
import {
  bold,
  built,
  cell,
  code,
  display,
  docxOf,
  field,
  fraction,
  inFont,
  italic,
  math,
  mathRun,
  p,
  picture,
  row,
  run,
  setting,
  slots,
  styled,
  sub,
  sup,
  symbol,
  table,
  tag,
} from '../support/word.js';
import { allBlocks, outlineOf, sourceAt } from './outline.js';

const read = async (blocks, parts) => (await open('paper.docx', docxOf(blocks, parts))).document;

/** Each case is a name, the blocks of a body, the lines of its outline, and other parts. */
const cases = (rows) =>
  test.each(rows.map(([name, blocks, lines, parts = {}]) => [name, blocks, lines, parts]))(
    '%s',
    async (_, blocks, lines, parts) => {
      expect(
        outlineOf(await read(blocks, parts))
          .trimEnd()
          .split('\n'),
      ).toEqual([lines].flat());
    },
  );
const formula = (...rows) => ['formula:', ...rows.map((one) => `  ${one}`)];
const gap = (words) => expect.stringMatching(new RegExp(`^unreadable .*${words}`));
const style = (id, ...content) => tag(`w:style w:styleId="${id}"`, ...content);
const list = (text) =>
  tag('w:abstractNum w:abstractNumId="1"', tag('w:lvl w:ilvl="0"', setting('w:start', 3), setting('w:lvlText', text))) +
  tag('w:num w:numId="1"', setting('w:abstractNumId', 1));
const LISTED = tag('w:pPr', tag('w:numPr', setting('w:ilvl', 0), setting('w:numId', 1)));

describe('native equations', () => {
  test.each([
    [String.raw`\frac{dS}{dt}=-βSI`, fraction('dS', 'dt'), '=-βSI'],
    [
      'R_{0}x^{2}I_{h}^{*}',
      built('sSub', { e: 'R', sub: '0' }),
      built('sSup', { e: 'x', sup: '2' }),
      built('sSubSup', { e: 'I', sub: 'h', sup: '*' }),
    ],
    ['10^{-3}', '1', built('sSup', { e: '0', sup: '-3' })],
    [String.raw`\left(ab+c\right)\left(a,-b\right)`, built('d', { e: [...'a,b,+,c'] }), built('d', { e: [...'a,-b'] })],
    ['{}^{C}D', built('sPre', { sub: '', sup: 'C', e: 'D' })],
    [
      String.raw`\sqrt{a}\sqrt[3]{b}`,
      built('rad', { deg: '2', e: 'a' }, setting('m:degHide', 1)),
      built('rad', { deg: '3', e: 'b' }),
    ],
    [
      String.raw`\left(a\right)\left[b\right.\left(c|d\right)`,
      built('d', { e: 'a' }),
      built('d', { e: 'b' }, setting('m:begChr', '[') + setting('m:endChr', '')),
      slots('d', 'c', 'd'),
    ],
    [
      '∑_{i}^{n}x∫y',
      built('nary', { sub: 'i', sup: 'n', e: 'x' }, setting('m:chr', '∑')),
      built('nary', { sub: '', sup: '', e: 'y' }),
    ],
    [String.raw`\exp x`, built('func', { fName: 'exp', e: 'x' })],
    [
      String.raw`\dot{S}\hat{I}\bar{R}\underline{E}`,
      built('acc', { e: 'S' }, setting('m:chr', '\u0307')),
      built('acc', { e: 'I' }),
      built('bar', { e: 'R' }, setting('m:pos', 'top')),
      built('bar', { e: 'E' }),
    ],
    [
      String.raw`\underbrace{a}_{b}\tilde{c}`,
      built('limLow', { e: built('groupChr', { e: 'a' }), lim: 'b' }),
      built('limUpp', { e: 'c', lim: '∼' }),
    ],
    [String.raw`\begin{array}{ll}a & b \\ c & d\end{array}`, tag('m:m', slots('mr', 'a', 'b'), slots('mr', 'c', 'd'))],
    [
      String.raw`a\ c`,
      built('box', { e: 'a' }),
      built('phant', { e: 'b' }, setting('m:show', 0)),
      built('borderBox', { e: 'c' }),
    ],
    [
      String.raw`\mathcal{R}=2\text{ per day}`,
      mathRun('R', setting('m:scr', 'script')),
      '=2',
      mathRun(' per day', '<m:nor/>'),
    ],
    [
      String.raw`\mathit{Is}=a−b`,
      mathRun('I', setting('m:sty', 'p')),
      mathRun('s', setting('m:sty', 'p')),
      '=a',
      symbol('Symbol', 'F02D'),
      'b',
    ],
    [
      String.raw`\left\{\begin{aligned}x&=1 \\ y&=2\end{aligned}\right.`,
      built('d', { e: slots('eqArr', 'x&=1', 'y&=2') }, setting('m:begChr', '{') + setting('m:endChr', '')),
    ],
  ])('%s', async (tex, ...content) => {
    expect((await read(p(display(...content)))).blocks).toMatchObject([{ rows: [{ tex }] }]);
  });

  cases([
    ['one in a sentence', p('The rate ', math('β=2'), ' is fixed.'), 'The rate $β=2$ is fixed.'],
    ['an inline one alone is a display', p(math('x=1'), ','), formula('x=1,')],
    ['a display inside its paragraph', p('So', display('x=1'), 'holds.'), ['So', ...formula('x=1'), 'holds.']],
    ['one that is broken over paragraphs', [p(math('x=a')), p(math('-b+')), p(math('c'))], formula('x=a', '-b+', 'c')],
    [
      'LaTeX left in the text',
      [p('At $5 or $6, $R_0$ is'), p('$$R_0 = \\beta$$')],
      ['At $5 or $6, $R_0$ is', ...formula('R_0 = \\beta')],
    ],
  ]);
});

describe('equation numbers', () => {
  const mathType = field(
    code(' MACROBUTTON MTPlaceRef \\* MERGEFORMAT ') +
      field('SEQ MTEqn \\h') +
      code('(') +
      field('SEQ MTEqn \\c', code('2')) +
      code(')'),
  );
  test.each([
    ['after a hash', p(display(slots('eqArr', ['x=a#', built('d', { e: '2' })])))],
    ['after a hash, without brackets', p(display(slots('eqArr', 'x=a#Eq. 2')))],
    ['inside, without brackets', p(display('x=a      2'))],
    ['in a table, without brackets', table([display('x=a'), '2'])],
    ['after a tab', p('\t', math('x=a'), '\t(2)')],
    ['after dots', p(math('x=a'), ' ……… (2)')],
    ['inside, after spaces', p(display('x=a      (2)'))],
    ['inside, after dots', p(display('x=a…….(2)'))],
    ['as an equation', p(math('x=a'), '\t', math(built('d', { e: '2' })))],
    ['in square brackets', p(math('x=a'), '\t[2]')],
    ['with a word', p(math('x=a'), '\tEq. (2)')],
    ['on the left', p('(2)\t', math('x=a'))],
    ['on the next line', [p(display('x=a')), p('(2)')]],
    ['as a field', styled('Caption', math('x=a'), '\t(', field('SEQ Equation', '2'), ')')],
    ['as MathType sets it', p(math('x=a'), '\t', mathType)],
    ['in a table', table(['', display('x=a'), '(2)'])],
  ])('%s', async (_, blocks) => {
    expect((await read(blocks)).blocks).toMatchObject([{ rows: [{ tex: 'x=a', number: '2' }] }]);
  });

  cases([
    ['one a row', p(display(slots('eqArr', 'x&=a#(1a)', 'y&=b#(1b)'))), formula('(1a) x&=a', '(1b) y&=b')],
    [
      'from a list',
      [p(LISTED, math('x=a')), table([math('y=b'), p(LISTED)])],
      [...formula('(3) x=a'), ...formula('(4) y=b')],
      { numbering: list('(%1)') },
    ],
    [
      'an argument or a term is none',
      [p(math('x=S(1)')), p(math('y=a - (1)')), p('z = 2 + (1)')],
      [...formula('x=S(1)'), ...formula('y=a\\ -\\ (1)'), ...formula('z = 2 + (1)')],
    ],
    [
      'letters and Roman numerals',
      [p(math('x=a'), '\t(I)'), p(math('y=b')), p('(5.B)')],
      [...formula('(I) x=a'), ...formula('(5.B) y=b')],
    ],
    ['words may lead', p('Thus ', math('x=a'), '\t(2)'), ['Thus', ...formula('(2) x=a')]],
    ['sides in cells of their own', table([math('x'), '=', math('a'), '(1)']), formula('(1) x\\quad =\\quad a')],
  ]);
});

describe('maths typed as text', () => {
  const styles =
    style('Low', tag('w:rPr', setting('w:vertAlign', 'subscript'))) + style('Lower', setting('w:basedOn', 'Low'));
  cases([
    [
      'scripts',
      p('Here ', italic('R'), sub('0'), ' is 10', sup('-'), sup('3'), ' day', sup('-1'), '.'),
      'Here «R»‹sub 0› is 10‹sup -3› day‹sup -1›.',
    ],
    [
      'scripts by style and by position',
      p('Both S', run('h', setting('w:rStyle', 'Lower')), ' and x', run('2', setting('w:position', 6))),
      'Both S‹sub h› and x‹sup 2›',
      { styles },
    ],
    [
      'the Symbol font',
      p('Rates ', inFont('Symbol', 'b, \uf067 - m'), symbol('Symbol', 'F04C'), field('SYMBOL 97 \\f "Symbol"')),
      'Rates β, γ − μΛα',
    ],
    ['a font whose name only ends so', p('Rate ', inFont('Segoe UI Symbol', 'b')), 'Rate b'],
    [
      'a system on lines of its own',
      p('dS/dt = Λ – βSI\t(1)\ndI', sub('h'), '/dt = βSI\n– γI', sub('h'), '\t(2)'),
      [
        ...formula(String.raw`(1) \frac{dS}{dt} = \Lambda - \beta\mathit{SI}`),
        ...formula(String.raw`\mathit{dI}_{h}/\mathit{dt} = \beta\mathit{SI}`, String.raw`(2) - \gamma I_{h}`),
      ],
    ],
    [
      'names that look like words',
      p('dI/dt = β Is + rec S - at, for t > 0'),
      [...formula(String.raw`\frac{dI}{dt} = \beta \mathit{Is} + \mathit{rec} S - \mathit{at},`), 'for t > 0'],
    ],
    [
      'a cited formula and a spaced number stay text',
      [p('R = β/γ [12]'), p('N = 5 000')],
      ['R = β/γ [12]', 'N = 5 000'],
    ],
    [
      'a dash that opens an item continues nothing',
      [p('x = a'), p('- b = 2')],
      [...formula('x = a'), ...formula('- b = 2')],
    ],
    ['a value with its unit stays text', p('γ = 0.1 per day'), 'γ = 0.1 per day'],
    [
      'an EQ field',
      p(field('EQ \\f(dS,dt)=\\r(,a)\\b\\bc\\[(x\\s\\do4(1)+(y))')),
      formula(String.raw`\frac{dS}{dt}=\sqrt{a}\left[x_{1}+(y)\right]`),
    ],
  ]);
});

describe('tables', () => {
  const header = tag('w:trPr', '<w:tblHeader/>');
  cases([
    [
      'merged cells',
      [
        p(bold('Table 2'), ' Values'),
        table(
          [header, cell(setting('w:vMerge', 'restart'), 'Name'), cell(setting('w:gridSpan', 2), 'Value')],
          [cell('<w:vMerge/>', ''), 'low', 'high'],
          ['β', cell(setting('w:hMerge', 'restart'), '1'), cell('<w:hMerge/>', '')],
          [tag('w:trPr', setting('w:gridBefore', 1)), '2', '3'],
        ),
        p(sup('a'), ' Per day.'),
      ],
      [
        'table 2: Values',
        '  # Name | Value | ←',
        '  | ↑ | low | high',
        '  | β | 1 | ←',
        '  |  | 2 | 3',
        '  notes: ‹mark a› Per day.',
      ],
    ],
    [
      'a caption that a list numbers',
      [p(LISTED, 'rates'), table(['a', '1'])],
      ['table 3: rates', '  | a | 1'],
      { numbering: list('Table %1') },
    ],
    [
      'a caption in the first row',
      table([cell(setting('w:gridSpan', 2), 'Table 1. Rates')], ['a', '1']),
      ['table 1: Rates', '  | a | 1'],
    ],
    [
      'a frame round a table',
      table([cell('', p('Table 1. Rates'), table(['a', '1']))]),
      ['table 1: Rates', '  | a | 1'],
    ],
    [
      'a table in a cell',
      table(['x', cell('', table(['a', '1']))], ['y', 'z']),
      ['table:', '  | x |', '  | y | z', 'table:', '  | a | 1'],
    ],
    ['columns stacked in cells', table(['a\nb\nc', '1\n2\n3']), ['table:', '  | a | 1', '  | b | 2', '  | c | 3']],
    [
      'columns made with tabs',
      ['Name\tValue', 'a\t\t1', 'b\t2'].map((line) => p(line)),
      ['table:', '  | Name | Value', '  | a | 1', '  | b | 2'],
    ],
    [
      'values beside bracketed sources',
      table(['β', '0.5', '(12)'], ['γ', '0.1', '(13)']),
      ['table:', '  | β | 0.5 | (12)', '  | γ | 0.1 | (13)'],
    ],
  ]);
});

describe('what the page shows', () => {
  const deletedMark = tag('w:pPr', tag('w:rPr', '<w:del/>'));
  const box = tag('w:txbxContent', p('In a box.'));
  cases([
    [
      'tracked changes',
      p(
        'It is ',
        tag('w:del', run('3')),
        tag('w:ins', run('2')),
        tag('w:moveFrom', run('0')),
        tag('w:moveTo', run('.5')),
      ),
      'It is 2.5',
    ],
    ['an old format', p('It is 1', run('0', tag('w:rPrChange', tag('w:rPr', '<w:vanish/>')))), 'It is 10'],
    ['a deleted paragraph mark', [p(deletedMark, 'It is 2'), p('.5 now')], 'It is 2.5 now'],
    ['a deleted row', table(['a', '1'], row(tag('w:trPr', '<w:del/>'), 'a', '2')), ['table:', '  | a | 1']],
    [
      'changes in an equation',
      p(
        math(
          'x=',
          tag('w:del', mathRun('a')),
          tag('m:r', tag('w:del', tag('m:t', '-'))),
          tag('m:r', tag('w:ins', tag('m:t', 'b'))),
          built('f', { num: '', den: '' }, tag('m:ctrlPr', '<w:del/>')),
        ),
      ),
      formula('x=b'),
    ],
    [
      'hidden and struck text',
      p('It is ', run('9', '<w:vanish/>'), run('8', '<w:strike/>'), run('2', setting('w:vanish', 0))),
      'It is 2',
    ],
    [
      'fields and controls',
      p('See ', field('REF _Ref1 \\h', 'Table 1'), tag('w:sdt', tag('w:sdtContent', run(' here')))),
      'See Table 1 here',
    ],
    [
      'citations',
      p(
        'As ',
        field('ADDIN ZOTERO_ITEM CSL_CITATION {"R0": 9}', '(Li, 2020)'),
        field(code('ADDIN EN.CITE ') + field('ADDIN EN.CITE.DATA'), sup('4')),
        tag('w:sdt', tag('w:sdtPr', '<w:citation/>'), tag('w:sdtContent', run('; (5)'))),
      ),
      'As ‹citation (Li, 2020)4; (5)›',
    ],
    [
      'raised numbers',
      p(
        'Some studies',
        sup('1,2'),
        ' and others.',
        sup('3'),
        ' give 5.2',
        sup('14'),
        ' in 10',
        sup('3'),
        ' km',
        sup('2'),
      ),
      'Some studies‹citation 1,2› and others.‹citation 3› give 5.2‹citation 14› in 10‹sup 3› km‹sup 2›',
    ],
    ['a bibliography', [p('Ours.'), p(field('ADDIN ZOTERO_BIBL', 'R0 = 2 in Wuhan'))], 'Ours.'],
    [
      'a text box, once',
      p(
        'Text.',
        tag(
          'w:r',
          tag('mc:AlternateContent', tag('mc:Choice', tag('w:drawing', box)), tag('mc:Fallback', tag('w:pict', box))),
        ),
      ),
      ['Text.', 'In a box.'],
    ],
    [
      'a label of a diagram continues no formula',
      p(math('x=a'), tag('w:r', tag('w:pict', tag('w:txbxContent', p(math('-b')))))),
      [...formula('x=a'), ...formula('-b')],
    ],
    [
      'a footnote waits for the end of the sentence',
      [p('We have 2', tag('w:r', '<w:footnoteReference w:id="2"/>'), ' and'), p(math('x=1')), p('Then we stop.')],
      ['We have 2‹mark 1› and', ...formula('x=1'), 'A note.', 'Then we stop.'],
      { footnotes: tag('w:footnote w:id="2"', p('A note.')) },
    ],
  ]);
});

describe('what cannot be identified', () => {
  cases([
    [
      'a symbol in the text',
      p('It is 2', symbol('Wingdings', 'F0FB'), '3'),
      ['It is 2\ufffc3', gap('"It is 2□3" could not be identified')],
    ],
    ['a picture in the text', p('With ', picture(), ' we go on'), ['With \ufffc we go on', gap('A picture in')]],
    [
      'a symbol in a formula',
      [p(math('x=a\uf0ffb'), '\t(1)'), p('Read on.')],
      [gap('Equation \\(1\\) holds'), 'Read on.'],
    ],
    ['the second line of a formula', [p(math('x=a')), p(math('+', '<m:new/>'))], gap('A formula holds')],
    [
      'a fraction typed with an underline',
      [p('R = ', run('β', setting('w:u', 'single'))), p('γ')],
      [gap('A formula holds'), 'γ'],
    ],
    [
      'a fraction built from cells',
      table(['R =', 'β', '(3)'], ['', 'γ + μ', '']),
      [gap('Equation \\(3\\) holds'), gap('A formula holds')],
    ],
    ['a picture with a number', table([picture(90), '(4)']), gap('Equation \\(4\\) is only a picture')],
    ['a picture without a caption', p(picture(90)), gap('may|If it is an equation')],
    [
      'a figure is no gap',
      [table([picture(90), picture(90)], ['(a)', '(b)']), p('Figure 1. Cases')],
      ['(a)', '(b)', 'figure 1: Cases'],
    ],
    ['a table that is a picture', [p('Table 1. Rates'), p(picture(90))], ['Rates', gap('Table 1 has no rows')]],
    ['an inserted file', '<w:altChunk/>', gap('another file')],
  ]);
});

describe('sections', () => {
  const styles =
    style('berschrift1', setting('w:name', 'heading 1')) +
    style('Own', setting('w:basedOn', 'berschrift1')) +
    style('Deep', tag('w:pPr', setting('w:outlineLvl', 1))) +
    style('Loop', setting('w:basedOn', 'Loop'));
  cases([
    [
      'by style',
      [styled('berschrift1', 'Model'), styled('Deep', 'Rates'), styled('Loop', 'Text.'), styled('Own', '2 Results')],
      ['section: Model', '  section: Rates', '    Text.', 'section: Results'],
      { styles },
    ],
    [
      'bold and numbered',
      [p(bold('1. Introduction')), p('1.1 Past work'), p(bold('2. Model')), p('1. People are born.')],
      ['section: Introduction', '  section: Past work', 'section: Model', '  1. People are born.'],
    ],
    [
      'bold alone ends the introduction',
      [p(bold('Introduction')), p(bold('Our Approach')), p(bold('References')), p('Li 2020.')],
      ['section: Introduction', 'section: Our Approach'],
    ],
  ]);

  test('the title, the authors and the abstract', async () => {
    const document = await read([
      p('Research Article'),
      p(bold('A Model of Measles in Schools')),
      p(bold('Ada Byron'), sup('1'), bold(' and Mary Shelley')),
      p(bold('Abstract: '), 'We count.'),
      p(bold('1. Introduction')),
    ]);
    expect(document.paper).toMatchObject({
      title: 'A Model of Measles in Schools',
      authors: ['Ada Byron', 'Mary Shelley'],
    });
    expect(document.blocks.flatMap(({ title }) => title ?? [])).toEqual(['Abstract', 'Introduction']);
  });
});

test('each block and cell has its own place in the transcript', async () => {
  const { blocks } = await read([
    styled('Heading1', 'Model'),
    p('So ', math('a'), ' is'),
    p(math('x=1'), '\t(1)'),
    table(['β', '0.5']),
  ]);
  const all = allBlocks(blocks);
  expect([...all, all.at(-1).rows[0][1]].map(({ place }) => sourceAt(place))).toEqual([
    'Model',
    'So $a$ is',
    'x=1 (1)',
    'β\t0.5\n',
    '0.5',
  ]);
});

test('strict files, with other prefixes and in UTF-16', async () => {
  const xml =
    '<x:document xmlns:x="http://purl.oclc.org/ooxml/wordprocessingml/main"><x:body><x:p><x:r><x:rPr><x:i x:val="true"/></x:rPr><x:t>β</x:t></x:r></x:p></x:body></x:document>';
  const { document } = await open('a.docx', zipOf({ 'word/document2.xml': Buffer.from(`\ufeff${xml}`, 'utf16le') }));
  expect(outlineOf(document)).toBe('«β»\n');
});

test('XML that is longer than a text file may be is read', async () => {
  expect(outlineOf(await read(tag('w:p', ' '.repeat(6e6), run('Short.'))))).toBe('Short.\n');
});
