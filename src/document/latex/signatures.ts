const bySignature = (names: Record<string, string>): ReadonlyMap<string, string> =>
  new Map(Object.entries(names).flatMap(([signature, list]) => list.split(/\s+/).map((name) => [name, signature])));

// Signatures are as in xparse: `s` is a star, `o` an optional argument, and `m` a mandatory one.

/** Commands that print nothing of the paper's text. */
export const SILENT = bySignature({
  '': 'hline maketitle tableofcontents document',
  o: 'toprule midrule bottomrule addlinespace pagebreak nopagebreak printbibliography',
  m: `cline hhline noalign bibliography bibliographystyle addbibresource nocite pagestyle thispagestyle pagenumbering
    phantom hphantom vphantom index graphicspath hypersetup geometry sisetup linespread setstretch theoremstyle
    usetikzlibrary urlstyle markright corref fnref tnoteref thanksref inst orcid orcidlink orcidID arrayrulecolor
    newcounter newlength refstepcounter pacs`,
  'o m': `documentclass cmidrule usepackage RequirePackage color rowcolor cellcolor captionsetup address affiliation affil
    institute email ead cortext fntext tnotetext thanks titlerunning authorrunning shorttitle shortauthors
    title Title author Author date journal doi`,
  's o m': 'includegraphics hspace vspace',
  'm m': 'setlength addtolength fontsize markboth',
  'o m m': 'rule',
  'm m m': 'specialrule definecolor addcontentsline',
  'm o m': 'newcolumntype',
});

/** Commands that print their last argument, and use the others to set it out. */
export const WRAPPERS = bySignature({
  m: `textbf textrm textsf texttt textsc textup textnormal text mathrm mathbf underline uline mbox hbox fbox centerline
    url keywords MakeUppercase`,
  'o m': 'makecell thead shortstack hyperref',
  'o o m': 'makebox framebox',
  'o m m': 'textcolor colorbox rotatebox href foreignlanguage',
  'm m': 'adjustbox hyperlink hypertarget',
  'm o m': 'scalebox',
  'm o o m': 'raisebox',
  's m m m': 'resizebox',
  'o o o m m': 'parbox',
  'm m m': 'multicolumn',
  'o m o m o m': 'multirow',
});

const OTHERS = bySignature({
  o: 'item footnotemark',
  m: `textit emph textsl mathit textsubscript textsuperscript tnote tablefootnote label abstract arabic roman Roman
    alph Alph stepcounter ^ ' \` " ~ = . c v u H r k`,
  'o m': 'footnote footnotetext',
  's m': 'ref eqref pageref cref Cref autoref subref',
  's o m': 'part chapter section subsection subsubsection paragraph subparagraph caption subcaption',
  's m o m': 'captionof',
  'o o m': 'subfloat subfigure',
  'm m': 'setcounter addtocounter counterformat texorpdfstring crefrange Crefrange subcaptionbox',
  's m m': 'numberwithin counterwithin',
  's m o m o': 'newtheorem',
});

export const isCitation = (name: string): boolean =>
  /^(paren|text|auto|foot|super|online|up)?cite[a-zA-Z]*$/i.test(name);

export const signatureOf = (name: string): string | undefined =>
  SILENT.get(name) ?? WRAPPERS.get(name) ?? OTHERS.get(name) ?? (isCitation(name) ? 's o o m' : undefined);

/** Any other environment may take one option. */
export const ENVIRONMENT_SIGNATURES = bySignature({
  '': 'abstract center quote quotation subequations',
  'o m': 'tabular longtable longtable* supertabular xtabular tblr longtblr NiceTabular tabu subfigure subtable',
  'm o m': 'tabular* tabularx tabulary xltabular',
  'o o o m': 'minipage',
  'o m o m': 'wrapfigure wraptable',
  m: 'adjustbox multicols spacing otherlanguage',
  'm m': 'adjustwidth list',
});
