import { compoundOf, zipOf } from './packed.js';

const NAMESPACES = {
  w: 'http://schemas.openxmlformats.org/wordprocessingml/2006/main',
  m: 'http://schemas.openxmlformats.org/officeDocument/2006/math',
};

export const tag = (name, ...content) => `<${name}>${content.join('')}</${name.split(' ')[0]}>`;
const part = (root, content) =>
  `<?xml version="1.0" encoding="UTF-8"?>${tag(`w:${root} xmlns:w="${NAMESPACES.w}" xmlns:m="${NAMESPACES.m}"`, content)}`;
const escaped = (text) => text.replaceAll('&', '&amp;').replace(/<(?=\s)/g, '&lt;');
const isMarkup = (text) => /^<\w+:/.test(text);

export const setting = (name, value) => `<${name} ${name[0]}:val="${value}"/>`;

export const run = (text, look = '') =>
  tag(
    'w:r',
    tag('w:rPr', look),
    ...text
      .split(/([\t\n])/)
      .map((piece) => ({ '\t': '<w:tab/>', '\n': '<w:br/>' })[piece] ?? tag('w:t', escaped(piece))),
  );
export const [bold, italic] = ['<w:b/>', '<w:i/>'].map((look) => (text) => run(text, look));
export const [sub, sup] = ['subscript', 'superscript'].map((side) => (text) => run(text, setting('w:vertAlign', side)));
export const inFont = (font, text) => run(text, `<w:rFonts w:ascii="${font}"/>`);
export const symbol = (font, code) => tag('w:r', `<w:sym w:font="${font}" w:char="${code}"/>`);

const runs = (content) => content.map((piece) => (isMarkup(piece) ? piece : run(piece))).join('');
export const p = (...content) => tag('w:p', runs(content));
export const styled = (style, ...content) => p(tag('w:pPr', setting('w:pStyle', style)), ...content);

const step = (type) => tag('w:r', `<w:fldChar w:fldCharType="${type}"/>`);
export const code = (text) => tag('w:r', tag('w:instrText', text));
export const field = (instruction, ...result) =>
  step('begin') +
  (isMarkup(instruction) ? instruction : code(instruction)) +
  (result.length > 0 ? step('separate') + runs(result) : '') +
  step('end');

export const cell = (properties, ...content) =>
  tag('w:tc', tag('w:tcPr', properties), ...content.map((block) => (/^<w:(p|tbl)>/.test(block) ? block : p(block))));
export const row = (...cells) => tag('w:tr', ...cells.map((one) => (/^<w:(tc|trPr)>/.test(one) ? one : cell('', one))));
export const table = (...rows) => tag('w:tbl', ...rows.map((one) => (Array.isArray(one) ? row(...one) : one)));

export const picture = (height = 14) =>
  tag('w:r', tag('w:drawing', tag('wp:inline', `<wp:extent cy="${height * 12_700}"/><a:blip/>`)));

export const mathRun = (text, properties = '') => tag('m:r', tag('m:rPr', properties), tag('m:t', escaped(text)));
const maths = (content) =>
  [content]
    .flat()
    .map((piece) => (isMarkup(piece) ? piece : mathRun(piece)))
    .join('');
export const math = (...content) => tag('m:oMath', maths(content));
export const display = (...content) => tag('m:oMathPara', math(...content));
/** A construct of an equation, from its slots by name. */
export const built = (name, slots, properties = '') =>
  tag(
    `m:${name}`,
    tag(`m:${name}Pr`, properties),
    ...Object.entries(slots).map(([slot, content]) => tag(`m:${slot}`, maths(content))),
  );
export const slots = (name, ...rows) => tag(`m:${name}`, ...rows.map((content) => tag('m:e', maths(content))));
export const fraction = (num, den) => built('f', { num, den });

/** An embedded equation. Its MTEF travels in the markup until `docxOf` gives it a part. */
export const embedded = (mtef) =>
  tag(
    'w:r',
    tag('w:object', `<v:shape style="height:20pt"/><o:OLEObject r:id="mtef-${Buffer.from(mtef).toString('hex')}"/>`),
  );

export function objectOf(mtef) {
  const header = Buffer.alloc(28);
  header[0] = 28;
  header.writeUInt32LE(mtef.length, 8);
  return compoundOf('Equation Native', Buffer.concat([header, mtef]));
}

/** A Word file, from the blocks of its body and the contents of other parts by name. */
export function docxOf(blocks, parts = {}) {
  const body = [blocks].flat().join('');
  const objects = [...body.matchAll(/mtef-(\w*)/g)];
  const links = objects.map(([id], i) => `<Relationship Id="${id}" Target="embeddings/${i}.bin"/>`);
  return zipOf({
    'word/document.xml': part('document', tag('w:body', body)),
    'word/_rels/document.xml.rels': tag('Relationships', ...links),
    ...Object.fromEntries(objects.map(([, hex], i) => [`word/embeddings/${i}.bin`, objectOf(Buffer.from(hex, 'hex'))])),
    ...Object.fromEntries(Object.entries(parts).map(([name, content]) => [`word/${name}.xml`, part(name, content)])),
  });
}
