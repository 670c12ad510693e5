import { childOf, childrenOf, descendantsOf, type XmlElement } from '../../formats/xml.ts';
import { attributeOf, below, settingOf } from './markup.ts';

const REMOVED = /^(del|moveFrom|\w+Change|sdtPr|sdtEndPr|customXmlPr|smartTagPr)$/;
const WRAPPERS = /^(ins|moveTo|sdtContent|smartTag|customXml|dir|bdo)$/;
const TO_REFERENCE = /^_?(ENREF|ref[-_]?\w*[a-z]|ref-|bib|bbib|CR\d|B\d)/;

const isRemoved = (properties: XmlElement | undefined): boolean =>
  childrenOf(properties).some(({ name }) => name === 'del' || name === 'moveFrom' || name === 'cellDel');

/** Content controls and links mark citations as fields do, so they become fields. */
const asField = (instr: string, element: XmlElement, content: XmlElement[]): XmlElement[] =>
  content.some(({ name }) => /^(p|tc|tr|tbl)$/.test(name))
    ? content
    : [{ ...element, name: 'fldSimple', attributes: { instr }, content }];

function controlOf(element: XmlElement): XmlElement[] {
  const properties = childOf(element, 'sdtPr');
  const kind = `${settingOf(properties, 'tag')} ${settingOf(properties, 'docPartObj', 'docPartGallery')}`;
  const content = acceptedIn(element);
  // A prompt such as "Click here to enter text" is no part of the paper, but its cell is part of a table.
  if (childOf(properties, 'showingPlcHdr'))
    return content.filter(({ name }) => name === 'tc').map((cell) => ({ ...cell, content: childrenOf(cell, 'tcPr') }));
  if (/Table of Contents|MENDELEY_BIBLIOGRAPHY/.test(kind) || childOf(properties, 'bibliography')) return [];
  return childOf(properties, 'citation') || /CITATION|^Citavi/.test(kind)
    ? asField('CITATION', element, content)
    : content;
}

/** Word gives a drawing twice, the second time for old programs. An equation's second form is only a picture. */
function alternativeOf(element: XmlElement): XmlElement[] {
  const [choice, fallback] = [childOf(element, 'Choice'), childOf(element, 'Fallback')];
  return acceptedIn(choice && childrenOf(choice).length > 0 ? choice : fallback);
}

function acceptedAs(element: XmlElement): XmlElement[] {
  const { name } = element;
  if (REMOVED.test(name) || isRemoved(childOf(element, name === 'tr' ? 'trPr' : 'tcPr'))) return [];
  if (name === 'sdt') return controlOf(element);
  if (name === 'AlternateContent') return alternativeOf(element);
  if (name === 'hyperlink' && TO_REFERENCE.test(attributeOf(element, 'anchor') ?? ''))
    return asField('CITATION', element, acceptedIn(element));
  if (name === 'hyperlink' || WRAPPERS.test(name)) return acceptedIn(element);
  // A fraction or a bracket that was deleted leaves whatever still stands in it.
  if (descendantsOf(below(element, `${name}Pr`, 'ctrlPr'), 'del').length > 0)
    return childrenOf(element).flatMap((part) => (part.name.endsWith('Pr') ? [] : acceptedIn(part).filter(isContent)));
  if (element.content.some((part) => typeof part !== 'string')) element.content = acceptedIn(element);
  return [element];
}

const isContent = ({ name }: XmlElement): boolean => !name.endsWith('Pr');

/** The children of an element with every tracked change accepted, and with what only wraps them taken away. */
export function acceptedIn(element: XmlElement | undefined): XmlElement[] {
  const accepted: XmlElement[] = [];
  let open: XmlElement | undefined;
  for (const child of childrenOf(element)) {
    const runsOn = child.name === 'p' && isRemoved(below(child, 'pPr', 'rPr'));
    for (const kept of acceptedAs(child)) {
      // A paragraph whose mark was deleted runs on into the next, and takes its style.
      if (runsOn) kept.content = childrenOf(kept).filter(isContent);
      if (open && kept.name === 'p') for (const part of kept.content) open.content.push(part);
      else accepted.push(kept);
      if (kept.name === 'p' || kept.name === 'tbl') open = runsOn ? (open ?? kept) : undefined;
    }
  }
  return accepted;
}
