import { spendOperator, spent } from './budget.ts';
import {
  type CoreFont,
  type CorePage,
  type Dict,
  type Evaluator,
  type FontProperties,
  OPERATOR,
  type OperatorList,
  type Stream,
} from './core.ts';

/** A form with more drawing than this is a figure, and is not worth the time. A page of text has a tenth of it. */
const HEAVY_FIGURE_BYTES = 2_000_000;
/** A form that is used more often than this on a page is the marker of a scatter plot. */
const MOST_USES_OF_FORM = 300;
const LARGEST_BITMAP = 1_000_000;

/** What pdf.js found in a font's dictionary and file, which it does not keep in the font. */
export const propertiesOf = new WeakMap<CoreFont, FontProperties>();

// Neither standard fonts nor character maps are fetched.
const NO_FILES = { send() {}, sendWithPromise: () => Promise.reject(new Error('Nothing is fetched')) };

function ensureNotTerminated(): void {
  if (spent.excess) throw new RangeError(spent.excess);
}

/** A figure or a glyph that breaks off does not spoil its page. */
const LENIENT_TASK = { ensureNotTerminated };

function paintImage(this: Evaluator, { image, operatorList }: { image: Stream; operatorList: OperatorList }): void {
  const dict = image.dict as Dict;
  const isStencil = dict.get('IM', 'ImageMask') === true;
  const [width, height] = [Number(dict.get('W', 'Width')), Number(dict.get('H', 'Height'))];
  if (this.parsingType3Font && isStencil && width * height < LARGEST_BITMAP) {
    image.reset();
    const bits = image.getBytes(Math.ceil(width / 8) * height);
    operatorList.addOp(OPERATOR.bitmap, [{ width, height, bits, inkBit: dict.getArray('D', 'Decode')?.[0] ? 1 : 0 }]);
  } else
    operatorList.addOp(OPERATOR.picture, [
      { isStencil, isOpaque: !isStencil && !dict.has('SMask') && !dict.has('Mask') },
    ]);
}

function isHeavy(form: Stream): boolean {
  let read = 0;
  // In growing steps, since pdf.js sets aside room for all that it is asked for.
  for (let step = 256; read < HEAVY_FIGURE_BYTES && form.getBytes(step).length === step; step *= 2) read += step;
  form.reset();
  return read >= HEAVY_FIGURE_BYTES;
}

/** pdf.js's evaluator, less all that only a renderer needs. */
function leanEvaluator(page: CorePage): Evaluator {
  const base = page.createAnnotationEvaluator(NO_FILES);
  const { buildPath, buildFormXObject, extractDataStructures, translateFont } = base;
  const uses = new Map<string | undefined, number>();
  return Object.assign(base, {
    async buildPaintImageXObject(this: Evaluator, job: { image: Stream; operatorList: OperatorList }) {
      paintImage.call(this, job);
    },
    async buildFormXObject(this: Evaluator, ...args: Parameters<Evaluator['buildFormXObject']>) {
      const [resources, form, , list, , ...rest] = args;
      spendOperator();
      const used = (uses.get(form.dict?.objId) ?? 0) + 1;
      uses.set(form.dict?.objId, used);
      if (used > MOST_USES_OF_FORM) return;
      const box = form.dict?.getArray('BBox');
      // Some programs wrap a whole page in a form.
      const isPage = box?.every((edge, side) => Math.abs(edge - page.view[side]) < 40);
      if (!box || isPage || !isHeavy(form))
        return buildFormXObject.call(this, resources, form, null, list, isPage ? args[4] : LENIENT_TASK, ...rest);
      list.addOp(OPERATOR.paintFormXObjectBegin, [form.dict?.getArray('Matrix')]);
      list.addOp(OPERATOR.picture, [{ isStencil: false, isOpaque: false, box }]);
      list.addOp(OPERATOR.paintFormXObjectEnd, []);
    },
    buildPath(this: Evaluator, operator: number, args: number[], state: object) {
      spendOperator();
      buildPath.call(this, operator, args, state);
    },
    async translateFont(this: Evaluator, source: object) {
      let found: FontProperties | undefined;
      const watching: Evaluator = Object.create(this);
      watching.extractDataStructures = (dict, properties) => {
        found = properties;
        return extractDataStructures.call(this, dict, properties);
      };
      const font = await translateFont.call(watching, source);
      if (found) propertiesOf.set(font, found);
      return font;
    },
    // What this returns is the argument of the operator, so the painter gets the font itself.
    async handleSetFont(
      this: Evaluator,
      ...[resources, args, reference, , , state]: [Dict, { name?: string }[] | null, unknown, unknown, object, object]
    ) {
      const { font } = await this.loadFont(args?.[0]?.name, reference, resources, LENIENT_TASK);
      Object.assign(state, { font });
      return font;
    },
    // A font that failed to load has no glyphs, and its text would vanish without a trace.
    handleText: (codes: string, { font }: { font: CoreFont }) =>
      'error' in font
        ? Array.from(codes, () => ({ originalCharCode: 0, fontChar: '', unicode: '', width: 500, isInFont: false }))
        : font.charsToGlyphs(codes),
    handleSMask: async () => {},
    handleTransferFunction: () => null,
    handleColorN: (list: OperatorList, operator: number) =>
      list.addOp(operator === OPERATOR.setFillColorN ? OPERATOR.setFillRGBColor : OPERATOR.setStrokeRGBColor, [
        '#808080',
      ]),
    parseShading: () => 'shading',
  });
}

/** The character that Adobe's list gives for a glyph's name. */
export type GlyphList = (name: string) => string | undefined;

export function glyphListOf(page: CorePage): GlyphList {
  const evaluator = page.createAnnotationEvaluator(NO_FILES);
  // pdf.js would take names such as C12 and G3A for character codes.
  return (name) =>
    /^[CcGg][\dA-Fa-f]{2,4}$/.test(name)
      ? undefined
      : evaluator._simpleFontToUnicode({ defaultEncoding: [name], differences: [] })[0];
}

/** Plays a page's operators, without its annotations. It throws if the page cannot be read to its end. */
export async function evaluatePage(page: CorePage, play: OperatorList['addOp']): Promise<void> {
  const stream = await page.getContentStream();
  stream.getBytes();
  stream.reset();
  let hasBrokenOff = false;
  const task = {
    ensureNotTerminated,
    // pdf.js asks for the name only to warn that it has given up the rest of a stream.
    get name() {
      hasBrokenOff = true;
      return 'page';
    },
  };
  const operatorList: OperatorList = {
    addOp(operator, args) {
      spendOperator();
      play(operator, args);
    },
    addDependency() {},
  };
  await leanEvaluator(page).getOperatorList({ stream, task, resources: page.resources, operatorList });
  ensureNotTerminated();
  if (hasBrokenOff) throw new SyntaxError('The page breaks off');
}
