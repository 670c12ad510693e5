import { VERDICTS } from './case.ts';
import { ROLES } from './roles.ts';
import { MODEL_TIME_UNITS } from './units.ts';

/** A JSON Schema for an object. The readers take their allowed keys from these, so the two cannot drift apart. */
export interface Shape {
  type: 'object';
  properties: Record<string, object>;
  required: string[];
  additionalProperties: false;
}

const shape = (properties: Record<string, object>, required: string[] = []): Shape => ({
  type: 'object',
  properties,
  required,
  additionalProperties: false,
});
const text = (description: string): object => ({ type: ['string', 'number'], description });
const flag = (description: string): object => ({ type: 'boolean', description });
const mapOf = (values: object, description: string): object => ({
  type: ['object', 'null'],
  additionalProperties: values,
  description,
});
const anyOf = (...forms: object[]): object => ({ anyOf: forms });

const formula = text('A number as printed, or arithmetic');
const list = { type: 'array', description: 'One entry for each group' };
const at = text('Where it stands in the paper');
const described = {
  unit: text('Such as 1/day or 1/(person*day)'),
  label: text('What it is, in a few words'),
  at,
  range: { type: 'array', items: formula, minItems: 2, maxItems: 2, description: 'The least and the greatest value' },
  assume: anyOf(text('A value for charts alone, when the paper gives none'), list),
  exact: flag('The value is not rounded'),
};

export const STATE = shape({ initial: anyOf(formula, list), ...described });
export const PARAMETER = shape({
  value: anyOf(formula, list),
  ...described,
  role: { type: 'string', examples: [...ROLES.keys()] },
});

const system = {
  at,
  states: mapOf(anyOf(formula, list, STATE, { type: 'null' }), 'Each state, with its initial value'),
  parameters: anyOf(mapOf(anyOf(formula, list, PARAMETER, { type: 'null' }), 'Each parameter'), {
    type: 'string',
    description: 'A CSV or TSV file',
  }),
  definitions: mapOf(anyOf(formula, list), 'Named expressions'),
  equations: anyOf(
    { type: 'string', description: 'Plain text or LaTeX' },
    { type: 'array', items: { type: 'string' } },
  ),
  infected: {
    type: ['array', 'string'],
    items: { type: 'string' },
    description: 'The infected states. Inferred when left out',
  },
  'new-infections': mapOf(formula, 'The rate of new infections into each state. Inferred when left out'),
  dfe: mapOf(formula, 'Values at the disease-free equilibrium. Computed when left out'),
  totals: mapOf(formula, 'Sums of states that the paper says stay constant'),
  order: text('The order of every derivative, above 0 and at most 1: a number or a parameter'),
  operator: text("The fractional operator, when it is not Caputo's"),
  noise: mapOf(formula, 'For each state, the factor of its own Wiener process (Itô)'),
  period: text('The time after which seasonal rates repeat'),
  controls: mapOf({ type: 'array', items: formula, minItems: 2, maxItems: 2 }, 'Each control, with its bounds'),
  cost: text('The integrand that the controls minimise'),
};

export const EVENT = shape({ time: formula, set: mapOf(formula, 'New values of states') }, ['time', 'set']);
export const VARIANT = shape({ label: text('A name for this version'), ...system });
export const MODEL = shape(
  {
    name: text('A name for the model'),
    time: { enum: MODEL_TIME_UNITS, description: 'The unit of time' },
    decimal: { enum: ['point', 'comma'], description: 'The decimal mark' },
    groups: mapOf({ type: ['integer', 'array'] }, 'Index letters, each with a number of groups or their names'),
    ...system,
    events: { type: 'array', items: EVENT, description: 'Jumps at set times' },
    variants: mapOf(VARIANT, 'Other versions of the system that the paper prints'),
  },
  ['states', 'equations'],
);

const reply = text("The authors' answer");
export const PAPER = shape({
  title: text('As printed'),
  authors: { type: ['array', 'string'], items: { type: 'string' } },
  year: text('Of publication'),
  journal: text('Its name'),
  volume: text('Its number'),
  issue: text('Its number'),
  pages: text('First and last'),
  doi: text('Such as 10.1000/xyz'),
  url: text('Where to read it'),
  licence: text('Under which it is published, such as CC BY 4.0'),
});
export const SCENARIO = shape({
  set: mapOf(formula, 'Parameters and initial values to change'),
  variant: text('A variant of the model'),
  label: text('A name for charts'),
  at,
  corrected: flag('A repair by the editor, not something that the paper prints'),
});
export const CLAIM = shape(
  {
    id: text('A short name, used in links'),
    says: text('Such as R0 = 3.44'),
    label: text('The claim in words'),
    at,
    quote: text("The paper's own words, with its maths between dollar signs"),
    doubt: text('Why a mismatch may be a misreading, while the case is unreviewed'),
    scenario: text('The scenario that it is about'),
    expect: { enum: VERDICTS, description: 'The verdict that the editor has checked' },
    reply,
  },
  ['says'],
);
const sentences = (description: string): object => ({
  type: ['array', 'null'],
  items: { type: 'string' },
  description,
});
export const READING = shape({
  found: text('How many results the paper was found to state'),
  unread: sentences('What was not read'),
  alternatives: sentences('How else the paper could be read'),
  support: sentences('What bears the reading out, beyond the claims'),
});
export const CASE = shape(
  {
    title: text('The title of the page'),
    summary: text('One or two sentences for the catalogue'),
    disease: text('For the filter of the catalogue'),
    paper: PAPER,
    transcription: text('How the model was taken from the paper'),
    unreviewed: flag('Marks a draft that no editor has checked'),
    reading: READING,
    model: anyOf({ type: 'string', description: 'An id in models/' }, MODEL),
    decimal: MODEL.properties.decimal,
    until: text('How long simulations run'),
    scenarios: mapOf(SCENARIO, 'Other values or variants'),
    claims: { type: ['array', 'null'], items: CLAIM },
    reply,
  },
  ['title', 'model'],
);

export const SETTINGS = shape({
  title: text('The name of the site'),
  description: text('What the home page says first'),
  logo: text('An image in public/'),
  links: mapOf({ type: 'string' }, 'Addresses for the header, by their text'),
  dispute: text('Where a verdict is disputed: a web or mailto: address'),
  site: text('The public origin, for the sitemap and citations'),
  lang: text('The language of the site, the verdicts and the reports, such as id'),
  repository: text("The catalogue's own repository, where a dispute opens an issue"),
});

const published = (title: string, root: Shape): object => ({
  $schema: 'http://json-schema.org/draft-07/schema#',
  title,
  ...root,
});

export const SCHEMAS = {
  model: published('An epiaudit model', MODEL),
  case: published('The front matter of an epiaudit case', CASE),
  settings: published('The settings of an epiaudit site', SETTINGS),
};
