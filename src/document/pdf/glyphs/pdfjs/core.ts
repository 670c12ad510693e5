// The parts of pdf.js's core that we use. They are not its public interface, so its version is pinned.

export interface Dict {
  objId?: string;
  xref: { pdfManager: Manager; fetchIfRef(value: unknown): unknown };
  get<Value>(key: string, otherKey?: string): Value | undefined;
  getArray(key: string, otherKey?: string): number[] | undefined;
  has(key: string): boolean;
}

export interface Stream {
  dict?: Dict;
  getBytes(length?: number): Uint8Array;
  reset(): void;
}

export interface FontProperties {
  flags: number;
  italicAngle: number;
  composite?: boolean;
  differences: (string | undefined)[];
  baseEncodingName: string | null;
  defaultEncoding: (string | undefined)[];
  builtInEncoding?: (string | undefined)[];
  hasIncludedToUnicodeMap?: boolean;
  toUnicode: { get(code: number): string | number | undefined };
}

export interface CoreGlyph {
  originalCharCode: number;
  fontChar: string;
  unicode: string;
  width: number;
  isSpace: boolean;
  isInFont: boolean;
  operatorListId?: string;
  accent?: { fontChar: string; offset: { x: number; y: number } } | null;
}

export interface CoreFont {
  name?: string;
  type?: string;
  loadedName: string;
  /** Set where the font could not be loaded. */
  error?: string;
  missingFile: boolean;
  isType3Font?: boolean;
  vertical?: boolean;
  fontMatrix?: number[];
  charProcOperatorList?: Record<string, { fnArray: number[]; argsArray: unknown[][] }>;
  renderer: { getPathJs(fontChar: string): ArrayLike<number> };
  charsToGlyphs(codes: string): CoreGlyph[];
}

export interface OperatorList {
  addOp(operator: number, args: unknown[]): void;
  addDependency(): void;
}

export interface Evaluator {
  parsingType3Font: boolean;
  getOperatorList(job: { stream: Stream; task: object; resources?: Dict; operatorList: OperatorList }): Promise<void>;
  loadFont(name: string | undefined, reference: unknown, resources: Dict, task: object): Promise<{ font: CoreFont }>;
  translateFont(source: object): Promise<CoreFont>;
  extractDataStructures(dict: Dict, properties: FontProperties): Promise<FontProperties>;
  buildPath(operator: number, args: number[], state: object): void;
  buildFormXObject(resources: Dict, form: Stream, mask: null, list: OperatorList, ...rest: unknown[]): Promise<void>;
  _simpleFontToUnicode(properties: { defaultEncoding: string[]; differences: string[] }): (string | undefined)[];
}

export interface CorePage {
  view: number[];
  rotate: number;
  userUnit: number;
  resources: Dict;
  getContentStream(): Promise<Stream>;
  createAnnotationEvaluator(handler: object): Evaluator;
}

export interface CoreDocument {
  numPages: number;
  documentInfo: { Title?: string; Author?: string };
  catalog: { optionalContentConfig?: { off?: string[] } | null };
  checkHeader(): void;
  parseStartXRef(): void;
  parse(recover: boolean): void;
  checkFirstPage(recover: boolean): Promise<void>;
  checkLastPage(recover: boolean): Promise<void>;
  getPage(index: number): Promise<CorePage>;
}

export interface Manager {
  pdfDocument: CoreDocument;
}

export const OPERATOR = {
  setLineWidth: 2,
  setGState: 9,
  save: 10,
  restore: 11,
  transform: 12,
  fill: 22,
  eoFill: 23,
  endPath: 28,
  clip: 29,
  eoClip: 30,
  beginText: 31,
  setCharSpacing: 33,
  setWordSpacing: 34,
  setHScale: 35,
  setLeading: 36,
  setFont: 37,
  setTextRenderingMode: 38,
  setTextRise: 39,
  moveText: 40,
  setLeadingMoveText: 41,
  setTextMatrix: 42,
  nextLine: 43,
  showText: 44,
  setFillColorN: 55,
  setStrokeRGBColor: 58,
  setFillRGBColor: 59,
  shadingFill: 62,
  beginMarkedContent: 69,
  beginMarkedContentProps: 70,
  endMarkedContent: 71,
  paintFormXObjectBegin: 74,
  paintFormXObjectEnd: 75,
  constructPath: 91,
  /** Ours, in place of pdf.js's operators for pictures. */
  picture: 200,
  bitmap: 201,
} as const;

/** A picture that is not decoded. It fills the unit square, unless it has a box. */
export interface Picture {
  isStencil: boolean;
  isOpaque: boolean;
  box?: number[];
}

/** The picture of a glyph, with a bit for each pixel and whole bytes for each row. */
export interface Bitmap {
  width: number;
  height: number;
  bits: Uint8Array;
  inkBit: 0 | 1;
}
