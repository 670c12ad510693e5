/** The cue words of English. Each is a set of alternatives, matched without regard to case. */
export const ENGLISH = {
  // Whole tokens.
  connective: 'and|or|where|with|for|if|when|then|all|otherwise|else|the|is|of|to|at|in|as|by|on|so|we|be',
  unit: 'days?|daily|weeks?|months?|years?|yrs?|hours?|hrs?|min|minutes?|per|capita|persons?|people|humans?|individuals?|contacts?|cells?|mosquito(?:es)?|vectors?',

  // The start of a text.
  multiplier:
    'million|billion|thousand|lakh|crore|M\\b|k\\b|times|fold|(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)(?:[a-z]*(?:ry|ch|il|e|y|st|ber))?\\b(?! be)|per (?:1[\\d,]+|thousand|million)',
  thousand: 'thousand',
  million: 'million',
  billion: 'billion',
  theorem: 'theorem|lemma|proof|remark|corollary|proposition|definition|outline of proof',
  boundRow: '(?:lower|upper) (?:bounds?|limits?)|initial guess',
  provenance: '(?:assum|calculat|estimat|comput|deriv)(?:ed|ion|ption)\\W*(?:\\[|$)|(?:data.)?fit(?:ted|ting)?\\W*$',
  explains: '(?:would )?means? (?:that|\\d)',
  notValueColumn:
    'sources?|ref|citations?|ranges?(?! ?(?:/|or|and) ?values?)|steps?|min|max|lower|upper|\\d+(?:\\.\\d)? ?%|ci\\b|s\\.?[de]\\b|std|standard|priors?|bounds?|intervals?|units?|dimensions?|no\\b|p.?value|error|variance|initial guess|distribution',

  denotes: ':|(?:is|being|as) the|(?:denotes|represents)(?: the)?',

  // The end of a text.
  abbreviation: 'figs?|eqs?|eqn|al|e\\.g|i\\.e|vs|no|refs?|sec|approx|resp|cf|tab',
  copula: 'is|was|are|were|of|be|to|as|at|by|equals?|becomes?|became|yields?|gives?|namely|reached|value|:',
  preposition: 'with|for|at|where|e\\.g\\.,?|say',
  adverb: 'therefore|thus|then|now|only|just',
  roughly: 'about|approximately|around|roughly|nearly|approx\\.?',
  bound:
    'than|below|above|under|over|between|from|least|most|exceed\\w*|close to|near|up to|beyond|approach\\w*|towards?|\\w*(?:creas|duc|drop|chang|rais|lower)\\w* by|factor of|deviation of|order of',

  // Anywhere in a text.
  background: 'introduction|background|literature|related work|preliminar\\w+|motivation',
  ownModel: 'our model|model formulation|proposed model|the model',
  results: 'abstract|results?|simulations?|numerical|discussions?|conclu\\w+',
  citation: '\\[cite\\]|et al\\b|\\([A-Z][a-z]+[^()]*\\b(?:19|20)\\d\\d[a-z]?\\)|[A-Z][a-z]+ \\((?:19|20)\\d\\d\\)',
  others:
    'reported|literature|previous(?:ly)?|other (?:studies|authors)|published|they|their (?:model|study|work|estimate)|the authors|according to|WHO',
  ownResult:
    'we (?:then |thus |also )?(?:get|got|obtain\\w*|find|found|have|compute\\w*|calculate\\w*|estimate\\w*)|our model (?:gives|yields)|(?:which|this|these values) (?:gives?|yields?|results? in|leads? to)',
  ownAssumption: 'we (?:also |further |will )?(?:assume|neglect|ignore|set)',
  inference:
    'so|thus|hence|therefore|then|here|case|these|values?|parameters?|gives?|yields?|obtain\\w*|comput\\w+|calculat\\w+|found|is|equals?',
  supposed:
    'if|when|whenever|unless|provided|suppos\\w+|assum\\w+|tak(?:e|en|ing)|set|setting|fix(?:ed|ing)?|cho(?:ose|se|sen|osing)|let|using|use|such that|so that|calibrat\\w+|target\\w*|prior|for (?:a|an)|with (?:a|an)|given (?:a|an)|scenario',
  condition:
    'if|when|whenever|unless|provided|suppos\\w+|assum\\w+|iff|as long as|in order|until|once|under the condition',
  various: '(?:different|various|several|varying)(?: values of)?',
  later: 'after(?:wards)?|later|then|remain\\w*|until|end of|declin\\w+|dropp\\w+|fell|decreased',
  hedge:
    'may|might|could|can|would|should|not|never|cannot|no|whether|neither|without|need\\w*|requir\\w+|necessary|sufficient|possible|if',
  fromData: 'growth rate|doubling|serial interval|generation (?:time|interval)|final size|attack rate',
  otherMethod:
    'posterior|median|mean(?! number)|average[ds]?(?! number)|stochastic|agent.based|EpiEstim|likelihood|time.(?:varying|dependent)|instantaneous|daily',
  namesake:
    'algorithm|iterations?|random numbers?|hyper-?parameters?|step size|(?:gamma|beta|normal|weibull|uniform)(?: distribution|(?=\\(\\S+ ?=))',
  points: '(?:data|time|grid|mesh|sampl(?:e|ing)) points|observations|(?:time )?steps|subintervals',
  numberOf: 'number of',
  share: 'proportions?|fractions?|shares?',
  nextClause: 'and|while|whereas|but',
  departure:
    'from(?= $| [\\d.]+ to $)|but|except|instead|twice|half|halv\\w+|doubl\\w+|repeat\\w*|refit\\w*|now (?:suppose|assume|consider)|already|rounded|reported cases|(?!matrix|generation)\\w+ method',
  derivation: 'values?|parameters?|tables?|substitut\\w+|formula|expression|eqs?|equations?|data set|case',
  summary: 'mean|median|average|posterior|credible|s\\.?[de]|std|deviation|overall|pooled|total',
  estimated: 'estimat\\w+|fitted|posterior|best.fit',
  baseValues:
    '(?:following|as|the) (?:base(?:line)?|default|nominal) (?:parameters?|values)(?: values)?(?= as| are| is|:| \\w+ ?=)|following (?:base(?:line)?|default|nominal)',
  textbook:
    '(?:classic(?:al)?|standard|simple(?:st)?|well.known|traditional|typical|usual|basic|original) (?:\\w+ )?(?:S[A-Z]{1,4}|models?)|textbook|Kermack',
  specialCase:
    'absen(?:ce|t)|without|no (?:control|intervention|vaccin|treat|quarantin|isolat|mitigat)\\w*|special case|particular case|neglect\\w*|ignor\\w+|uncontrolled|reduces to|is recovered|simplif\\w+|approximat\\w+',
  limitOf:
    '(?:gives|yields|recovers?|reduces to|becomes) the (?:classic(?:al)?|standard|simple|usual|original)|limiting case',
  reproduction: 'reproducti(?:on|ve) (?:number|ratio|rate|value)s?',
  otherReproduction:
    'effective|control(?:led)?|instantaneous|time.(?:varying|dependent)|daily|current|net|invasion|type|real.time',
  derivedSystem:
    'normali[sz]\\w+|(?:re)?scal(?:ed|ing)|dimensionless|reduc(?:ed|es|e)\\b|lineari[sz]\\w+|sub-?system|sub-?model|limit(?:ing)? system|comparison|auxiliary|transform\\w*|perturb\\w+|infect\\w+ (?:compartments|classes)|equivalent',
  otherSystem:
    'control\\w*|modif\\w+|exten\\w+|fractional|fuzzy|stochastic|new model|incorporat\\w+|includ\\w+|generali[sz]\\w+|instead|alternative\\w*|second|another|vaccinat\\w+',
  adjoint: 'adjoint|co-?states?|Hamiltonian|transversality',
  objective: 'objective|cost|functional|minimi[sz]\\w+|performance index',
  maximised: 'maximi[sz]\\w+|max(?= ?[J∫_])',
  eigenvalue: 'eigen.?values?|characteristic roots?',
  critical: 'critical|threshold|bifurcation parameter|R_0 ?= ?1',
  bifurcationParameter: 'bifurcation parameter',
  backward: 'backward (?:transcritical )?bifurcation',
  forward: 'forward (?:transcritical )?bifurcation',
  exhibits: 'exhibits|undergoes',
  jacobian: 'Jacobian?',
  noise: 'Brownian|Wiener|white noises?',
  proofStep:
    'Lyapunov|It[oô]\\S{0,2} (?:formula|lemma)|total population|adding|summing|sum of|differentiating|derivative of',
  fractions:
    'fractions? of (?:the )?(?:total )?(?:population|individuals|susceptible|people)|proportions? of (?:the )?(?:total )?(?:population|individuals|susceptible|people)|normali[sz]ed',
  diseaseFree:
    '(?:disease|infection|virus|covid(?:-19)?|corona(?:virus)?|malaria|dengue)[- ]free|DFE|uninfected (?:equilibrium|steady)',
  endemic: 'endemic (?:equilibri\\w+|steady.state|point|state)',
  stable: 'stable|converg\\w+|tends? to(?:wards?)?|approach(?:es)?|settles?',
  unstable: 'unstable',
  diesOut:
    '(?:disease|infection|epidemic|virus|pandemic|outbreak|covid-19) (?:will |eventually |gradually )*(?:dies? out|disappears?|vanish(?:es)?|(?:is|be) eradicated|goes extinct)',
  initial: 'initial(?:ly)?|at the (?:start|beginning)',
  recovered: 'recover\\w+|removed',
  sensitivity: 'sensitivit\\w+|elasticit\\w+',
  indexColumn: 'sensitivit\\w+|elasticit\\w+|index|indices|Upsilon',
  rankCorrelation: 'PRCC|rank|Sobol|correlation',
  unitColumn: 'units?|dimensions?',
  rangeColumn: 'ranges?',
  uncertainty: 'C[r]?I|HPD|confidence|credible',
  ditto: 'ditto|idem|same',
  change: 'increas\\w+|decreas\\w+|reduc\\w+|rais\\w+|lower\\w*',
  equation: 'systems?|models?|eqs?\\.?|equations?',
  table: 'table',
  figure: 'figs?\\.?|figures?',
  simulation: 'simulat\\w+|time horizon|final time|integrated',
  span: 'for|over|period of|horizon of|duration of|up to|T ?=|t_f ?=',

  // What a parameter is, from its description.
  age: 'old|of age|ago',
  clock: '(?<=^ ?|(?:the|where|with|and|,) )time is|time \\(?t|time unit|unit of time',
  timeUnit:
    'time(?: t| \\(t\\))?,? (?:is )?(?:measured |given |expressed )?in(?: (?:the )?units? of)?|(?:time unit|unit of time) is(?: one| 1| a| the)?',
  quantity: 'rate|probability|coefficient|efficacy',
  death: 'death|mortality',
  natural: 'natural\\w*|background',
  spared:
    '(?:without|excluding|unrelated to|not (?:due|related) to|other than|non)[ -](?:the )?(?:disease|infection|covid)',
  byDisease: 'disease|induced|due to|infect\\w+|covid|fatality',
  vector: 'mosquito\\w*|vectors?|ticks?|sand ?fl\\w+',
  nonHuman:
    'cells?|virus\\w*|viral|bacteri\\w+|pathogens?|birds?|poultry|animals?|eggs?|larva\\w*|pupa\\w*|aquatic|rodents?|bats?|dogs?|canines?|deer|livestock|pigs?|cattle|snails?|reservoir|environment\\w*',
  recovery: 'recovery rate|rate of recovery',
  incubation: 'incubation (?:rate|period)|laten(?:t|cy) (?:rate|period)',
  measure:
    'control\\w*|vaccin\\w+|quarantin\\w+|treat\\w+|isolat\\w+|lockdown|mask\\w*|distanc\\w+|interven\\w+|test\\w*|effica\\w+',
  timeless: 'population size|total population|proportion|fraction|probability',
  probability: 'probability',
  rate: 'rate|per',
};

export type Language = Record<keyof typeof ENGLISH, string>;
