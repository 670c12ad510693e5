import { childOf, childrenOf, textOf, type XmlElement } from '../../formats/xml.ts';
import { FACES } from '../jats/mathml.ts';
import { withHashNumber } from './equation-numbers.ts';
import { isOn, settingOf } from './markup.ts';
import type { Piece } from './pieces.ts';
import type { Look } from './styles.ts';
import { UNKNOWN } from './symbol-fonts.ts';
import { arrayTex, fencedTex, isEmpty, mathText, overTex, rootTex, scriptsTex, uprightText } from './tex.ts';

// `omml2mathml` needs a whole DOM, keeps what was deleted, and drops the Symbol font's characters, a minus among them.

/** The pieces of a run, or of a field, as the page shows them. */
type ReadRun = (run: XmlElement) => Piece[];

const SILENT = /Pr$|^(bookmark|proofErr|perm|commentRange|move(From|To)Range|customXml|lastRendered)/;

/** How a run's letters are set: as variables, as text, or in a face such as `script`. */
function faceOf(run: XmlElement): string {
  const properties = childOf(run, 'rPr');
  const face = FACES[settingOf(properties, 'scr') ?? ''];
  return face ?? (isOn(properties, 'nor') || /^[pb]$/.test(settingOf(properties, 'sty') ?? '') ? 'text' : 'math');
}

function textTex(text: string, face: string): string {
  if (face === 'text') return uprightText(text);
  return face === 'math' ? mathText(text) : mathText(text).replace(/[A-Z]/g, `\\${face}{$&}`);
}

/** A script stands on the last thing before it, as the eye takes it, unless that has one already. */
const baseOf = (tex: string): string => (tex === '' || /[} ]$/.test(tex) ? `{${tex}}` : tex);

/** Converters from MathML part all that a bracket holds by commas, as in `(a,+,b)`. The author's own stand between two. */
function withoutSeparators(slot: XmlElement): XmlElement {
  const parts = childrenOf(slot);
  const texts = parts.map((part) => (part.name === 'r' ? textOf(part).trim() : '□'));
  if (!/(^|,)[-+−],[^,]/.test(texts.join(''))) return slot;
  return {
    ...slot,
    content: parts.filter((_, i) => texts[i] !== ',' || (texts[i - 1] === ',' && texts[i + 1] === ',')),
  };
}

export class OmmlReader {
  private readonly readRun: ReadRun;

  constructor(readRun: ReadRun) {
    this.readRun = readRun;
  }

  /** The LaTeX of what stands in an equation, or in a slot of one. */
  texOf(slot: XmlElement | undefined, forcedFace?: string): string {
    let [tex, text, face] = ['', '', 'math'];
    let baseline: Look['side'];
    const add = (more: string): void => {
      tex += textTex(text, face) + more;
      text = '';
    };
    for (const child of childrenOf(slot)) {
      if (child.name !== 'r' && child.name !== 'fldSimple') {
        if (!SILENT.test(child.name)) add(this.construct(child));
        continue;
      }
      const own = forcedFace ?? faceOf(child);
      if (own !== face) add('');
      face = own;
      for (const piece of this.readRun(child)) {
        if (piece.kind === 'text' && tex + text === '') baseline = piece.side;
        // Text in an equation can be raised or lowered as any other. Variables only keep the setting from where they were pasted.
        if (piece.kind === 'text' && face === 'text' && piece.side && piece.side !== baseline && piece.text.trim())
          add(`${piece.side === 'sub' ? '_' : '^'}{${mathText(piece.text)}}`);
        else if (piece.kind === 'text') text += piece.text;
        else if (piece.kind !== 'mark')
          add(piece.kind === 'math' ? piece.tex : piece.kind === 'break' ? ' \\\\ ' : UNKNOWN);
      }
    }
    add('');
    return tex;
  }

  private construct(element: XmlElement): string {
    const { name } = element;
    const properties = childOf(element, `${name}Pr`);
    const slot = (key: string): string => (isOn(properties, `${key}Hide`) ? '' : this.texOf(childOf(element, key)));
    const slotsIn = (holder: XmlElement): string[] => childrenOf(holder, 'e').map((one) => this.texOf(one));
    const character = (key: string, usual: string): string =>
      (childOf(properties, key) ? (settingOf(properties, key) ?? '') : usual).replace(/\p{Co}/gu, UNKNOWN);
    const isAbove = settingOf(properties, 'pos') === 'top';
    switch (name) {
      case 'f':
        return settingOf(properties, 'type') === 'noBar'
          ? arrayTex([slot('num'), slot('den')], 1)
          : `\\frac{${slot('num')}}{${slot('den')}}`;
      case 'sSub':
      case 'sSup':
      case 'sSubSup':
        return baseOf(slot('e')) + scriptsTex(slot('sub'), slot('sup'));
      case 'sPre':
        return `{}${scriptsTex(slot('sub'), slot('sup'))}${slot('e')}`;
      case 'rad':
        return rootTex(slot('e'), slot('deg'));
      case 'd':
        return fencedTex(
          character('begChr', '('),
          childrenOf(element, 'e')
            .map((one) => this.texOf(withoutSeparators(one)))
            .join(mathText(character('sepChr', '|'))),
          character('endChr', ')'),
        );
      case 'nary':
        return `${mathText(character('chr', '∫'))}${scriptsTex(slot('sub'), slot('sup'))}${slot('e')}`;
      case 'func':
        return `${this.texOf(childOf(element, 'fName'), 'text')}${slot('e')}`;
      case 'acc':
        return overTex(mathText(character('chr', '^')), slot('e'));
      case 'bar':
        return `\\${isAbove ? 'bar' : 'underline'}{${slot('e')}}`;
      case 'groupChr': {
        const mark = character('chr', '⏟');
        if (/[⏞⏟︷︸⎴⎵]/.test(mark)) return `\\${isAbove ? 'over' : 'under'}brace{${slot('e')}}`;
        // An arrow that stands on the line has its slot as a label.
        const isOnLine =
          settingOf(properties, 'vertJc') === (isAbove ? 'top' : 'bot') || (isAbove && !childOf(properties, 'vertJc'));
        return isAbove && !isOnLine ? overTex(mathText(mark), slot('e')) : mathText(mark) + scriptsTex('', slot('e'));
      }
      case 'limLow': {
        const [body, limit] = [slot('e'), slot('lim')];
        if (/^[⏟︸]$/.test(limit)) return `\\underbrace{${body}}`;
        return /^(\\_|[¯‾―]|\u0332)$/.test(limit) ? `\\underline{${body}}` : body + scriptsTex(limit, '');
      }
      case 'limUpp': {
        const [body, limit] = [slot('e'), slot('lim')];
        if (/^[⏞︷]$/.test(limit)) return `\\overbrace{${body}}`;
        return body.startsWith('\\overbrace') ? body + scriptsTex('', limit) : overTex(limit, body);
      }
      case 'm': {
        const rows = childrenOf(element, 'mr').map(slotsIn);
        const width = rows.reduce((widest, row) => Math.max(widest, row.length), 1);
        return `\\begin{array}{${'l'.repeat(width)}}${rows.map((row) => row.join(' & ')).join(' \\\\ ')}\\end{array}`;
      }
      case 'eqArr': {
        const filled = slotsIn(element).filter((row) => !isEmpty(row));
        // Here, and nowhere else, `&` aligns.
        const rows = filled.map((row) => withHashNumber(row.replaceAll('\\&', filled.length > 1 ? '&' : '')));
        return rows.length > 1 ? `\\begin{aligned}${rows.join(' \\\\ ')}\\end{aligned}` : rows.join('');
      }
      case 'phant':
        return isOn(properties, 'show') === false ? '\\ ' : slot('e');
      case 'borderBox':
        return childrenOf(properties).some((one) => one.name.startsWith('strike') && isOn(one)) ? UNKNOWN : slot('e');
      case 'box':
        return slot('e');
      case 'oMath':
        return this.texOf(element);
      default:
        return UNKNOWN;
    }
  }
}
