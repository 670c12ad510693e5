export const stream = (data, entries = '') =>
  `<</Length ${data.length} ${entries}>>\nstream\n${Buffer.from(data, 'latin1').toString('latin1')}\nendstream`;

/** A page of 300 by 200 points. Its font F is Times unless given, and further objects are numbered from 6. */
export function pdf(
  content,
  { font, resources = '', page = '', root = '', objects = [], pages = 1, filter = '' } = {},
) {
  const all = [
    `<</Type/Catalog/Pages 2 0 R ${root}>>`,
    `<</Type/Pages/Count ${pages}/Kids[${Array(pages).fill('3 0 R').join(' ')}]>>`,
    `<</Type/Page/Parent 2 0 R/MediaBox[0 0 300 200]/Contents 4 0 R/Resources<</Font<</F 5 0 R>>${resources}>>${page}>>`,
    stream(content, filter),
    font ?? '<</Type/Font/Subtype/Type1/BaseFont/Times-Roman>>',
    ...objects,
  ];
  let file = '%PDF-1.5\n';
  let table = `xref\n0 ${all.length + 1}\n0000000000 65535 f \n`;
  for (const [index, object] of all.entries()) {
    table += `${String(file.length).padStart(10, '0')} 00000 n \n`;
    file += `${index + 1} 0 obj\n${object}\nendobj\n`;
  }
  return Buffer.from(`${file}${table}trailer\n<</Root 1 0 R>>\nstartxref\n${file.length}\n%%EOF`, 'latin1');
}
