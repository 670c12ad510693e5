import type { Font } from '../font.ts';
import {
  compose,
  flatten,
  heightOf,
  IDENTITY,
  intersection,
  type Matrix,
  placedRectangle,
  transformed,
  widthOf,
} from '../geometry.ts';
import { type CoreFont, type CoreGlyph, type CorePage, OPERATOR, type Picture } from '../pdfjs/core.ts';
import { type GraphicsState, initialState, lightnessOf, onPaper, WHITE } from './graphics-state.ts';
import type { Marks } from './marks.ts';
import { addFill, addStroke, isRule } from './paths.ts';
import { showText } from './show-text.ts';

/** From the page's own coordinates to points from the top left of what a viewer shows. */
function viewMatrix({ view: [left, bottom, right, top], rotate, userUnit }: CorePage): Matrix {
  const turned: Record<number, Matrix> = {
    90: [0, 1, 1, 0, -bottom, -left],
    180: [-1, 0, 0, 1, right, -bottom],
    270: [0, -1, -1, 0, top, right],
  };
  return compose([userUnit, 0, 0, userUnit, 0, 0], turned[rotate] ?? [1, 0, 0, -1, -left, top]);
}

/** Follows a page's operators, and notes what they would paint. */
export class Painter {
  readonly marks: Marks;
  private state: GraphicsState;
  private readonly saved: GraphicsState[] = [];
  private willClip = false;
  /** For each open stretch of marked content, whether it is in a layer that is switched off. */
  private readonly hidden: boolean[] = [];
  private readonly fontOf: (font: CoreFont) => Font;
  private readonly hiddenLayers: string[];

  constructor(page: CorePage, fontOf: (font: CoreFont) => Font, hiddenLayers: string[]) {
    const matrix = viewMatrix(page);
    const sheet = placedRectangle(page.view, matrix);
    this.state = initialState(matrix, sheet);
    this.fontOf = fontOf;
    this.hiddenLayers = hiddenLayers;
    const [width, height] = [widthOf(sheet), heightOf(sheet)];
    this.marks = { width, height, impressions: [], rules: [], drawings: [], figures: [], pictures: [], grounds: [] };
  }

  play(operator: number, args: unknown[]): void {
    const { state } = this;
    if (this.playText(operator, args)) return;
    switch (operator) {
      case OPERATOR.save:
        this.saved.push({ ...state });
        break;
      case OPERATOR.paintFormXObjectBegin:
        this.saved.push({ ...state });
        if (args[0]) state.matrix = compose(state.matrix, args[0] as number[]);
        if (args[1]) state.clip = intersection(state.clip, placedRectangle(args[1] as number[], state.matrix));
        break;
      case OPERATOR.restore:
      case OPERATOR.paintFormXObjectEnd:
        this.state = this.saved.pop() ?? state;
        break;
      case OPERATOR.transform:
        state.matrix = compose(state.matrix, args as number[]);
        break;
      case OPERATOR.setLineWidth:
        state.lineWidth = args[0] as number;
        break;
      case OPERATOR.setFillRGBColor:
        state.fillLightness = lightnessOf(args[0] as string);
        break;
      case OPERATOR.setStrokeRGBColor:
        state.strokeLightness = lightnessOf(args[0] as string);
        break;
      case OPERATOR.setGState:
        for (const [key, value] of args[0] as [string, unknown][]) {
          if (key === 'LW') state.lineWidth = Number(value);
          if (key === 'ca') state.fillAlpha = Number(value);
          if (key === 'CA') state.strokeAlpha = Number(value);
          if (key === 'Font') this.playText(OPERATOR.setFont, value as unknown[]);
        }
        break;
      case OPERATOR.clip:
      case OPERATOR.eoClip:
        this.willClip = true;
        break;
      case OPERATOR.constructPath:
        this.paintPath(...(args as Parameters<Painter['paintPath']>));
        break;
      case OPERATOR.shadingFill:
        if (widthOf(state.clip) <= 0 || heightOf(state.clip) <= 0) break;
        this.marks.drawings.push({ ...state.clip });
        this.marks.grounds.push(state.clip);
        break;
      case OPERATOR.picture:
        if (!this.hidden.at(-1)) this.paintPicture(args[0] as Picture);
        break;
      case OPERATOR.beginMarkedContent:
      case OPERATOR.beginMarkedContentProps:
        this.hidden.push(this.hidden.at(-1) || this.hiddenLayers.includes((args[1] as { id: string })?.id));
        break;
      case OPERATOR.endMarkedContent:
        this.hidden.pop();
    }
  }

  private playText(operator: number, args: unknown[]): boolean {
    const { state } = this;
    const numbers = args as number[];
    switch (operator) {
      case OPERATOR.showText:
        showText(state, args[0] as CoreGlyph[], this.hidden.at(-1) ? [] : this.marks.impressions);
        break;
      case OPERATOR.setFont:
        state.font = this.fontOf(args[0] as CoreFont);
        state.fontSize = numbers[1];
        break;
      case OPERATOR.beginText:
        this.startLine(IDENTITY);
        break;
      case OPERATOR.setTextMatrix:
        this.startLine(compose(IDENTITY, args[0] as number[]));
        break;
      case OPERATOR.setLeadingMoveText:
      case OPERATOR.moveText:
        if (operator === OPERATOR.setLeadingMoveText) state.leading = -numbers[1];
        this.startLine(compose(state.lineMatrix, [1, 0, 0, 1, numbers[0], numbers[1]]));
        break;
      case OPERATOR.nextLine:
        this.startLine(compose(state.lineMatrix, [1, 0, 0, 1, 0, -state.leading]));
        break;
      case OPERATOR.setCharSpacing:
        state.charSpacing = numbers[0];
        break;
      case OPERATOR.setWordSpacing:
        state.wordSpacing = numbers[0];
        break;
      case OPERATOR.setHScale:
        state.stretch = numbers[0] / 100;
        break;
      case OPERATOR.setLeading:
        state.leading = numbers[0];
        break;
      case OPERATOR.setTextRise:
        state.rise = numbers[0];
        break;
      case OPERATOR.setTextRenderingMode:
        state.textMode = numbers[0];
        break;
      default:
        return false;
    }
    return true;
  }

  private startLine(matrix: Matrix): void {
    this.state.lineMatrix = matrix;
    this.state.pen = 0;
  }

  private paintPath(how: number, [path]: [Float32Array | null], bounds: Float32Array): void {
    const { state, marks, willClip } = this;
    this.willClip = false;
    if (!path) return;
    if (how !== OPERATOR.endPath && !this.hidden.at(-1)) {
      const outline = transformed(flatten(path), state.matrix);
      const fill = onPaper(state.fillLightness, state.fillAlpha);
      const isFilled = how >= OPERATOR.fill && fill < WHITE;
      if (isFilled) addFill(marks, outline, state.clip, fill);
      const isStroked = how !== OPERATOR.fill && how !== OPERATOR.eoFill;
      const isOnlyThickened = isFilled && Math.abs(state.strokeLightness - state.fillLightness) < 0.05;
      const [a, b, c, d] = state.matrix;
      if (isStroked && !isOnlyThickened && onPaper(state.strokeLightness, state.strokeAlpha) < WHITE)
        addStroke(marks, outline, state.clip, Math.max(0.1, state.lineWidth * Math.sqrt(Math.abs(a * d - b * c))));
    }
    if (willClip) state.clip = intersection(state.clip, placedRectangle(bounds, state.matrix));
  }

  private paintPicture({ isStencil, isOpaque, box: corners = [0, 0, 1, 1] }: Picture): void {
    const { state, marks } = this;
    const box = intersection(placedRectangle(corners, state.matrix), state.clip);
    if (!(widthOf(box) > 0 && heightOf(box) > 0) || (isStencil && state.fillLightness >= WHITE)) return;
    // dvips paints its rules as stencils of one pixel.
    if (isStencil && isRule(box)) {
      marks.rules.push(box);
      return;
    }
    marks.pictures.push(box);
    marks.grounds.push(box);
    if (widthOf(box) * heightOf(box) > 0.7 * marks.width * marks.height)
      marks.underPagePicture = isOpaque ? marks.impressions.length : (marks.underPagePicture ?? 0);
  }
}
