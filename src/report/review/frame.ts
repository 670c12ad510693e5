import { currentLanguage } from '../../language/language.ts';
import { say } from '../../language/say.ts';
import { type Html, html, told } from '../html.ts';
import { paperDoor } from '../site/home-page.ts';
import { R0_HTML } from '../typeset.ts';

const editor = ([id, title, hint]: string[]): Html => html`<details data-pane="${id}"${id === 'paste' && html` open`}>
  <summary>${title}</summary><p class="hint">${hint}</p>
  <div class="editor" data-editor="${id}" data-label="${title}"><textarea aria-label="${title}" spellcheck="false"></textarea></div></details>`;

/** The workbench at rest, which its script fills. `choices` are the cases to start from, as options. */
export function workbenchPage(choices: Html): Html {
  const editors = [
    [
      'paste',
      say`Manuscript`,
      say`Paste equations, a table of values and what is claimed, as LaTeX or plain text. Each change drafts the model and the case afresh.`,
    ],
    ['model', say`Model`, say`The system and its values, as YAML.`],
    ['study', say`Case`, say`The claims to check, and any scenarios.`],
  ];
  const downloads = {
    pdf: say`Marked-up PDF`,
    html: say`Report (HTML)`,
    markdown: say`Report (Markdown)`,
    model: say`Model`,
    study: say`Case`,
  };
  // At work the page hides its footer, which has this too.
  const { notice } = currentLanguage();
  const command = html`<code>epiaudit check</code>`;
  const key = { equation: say`Equation`, value: say`Value`, 'result undetermined': say`Claim`, unread: say`Not read` };
  return html`<header class="title bench-title">
    <h1>${say`Workbench`}</h1>
    <p>${say`Check a paper against its own equations, correct whatever we misread, and take away a report. Your browser keeps the work until you clear it.`}</p>
    <noscript><p class="notice">${told`The workbench needs JavaScript, since it computes on your own machine. The command ${command} does the same work.`}</p></noscript>
  </header>
  <div class="bench" data-bench data-side="audit" hidden>
    <div class="bench-bar">
      <strong data-name></strong>
      <p class="bench-status">
        <span role="status" data-status></span>
        <button type="button" class="link" data-stop hidden>${say`Stop`}</button>
        <button type="button" class="link" data-resume hidden>${say`Run again`}</button>
      </p>
      <div class="bench-tools">
        <button type="button" data-open>${say`Open…`}</button>
        <details class="menu" data-menu>
          <summary>${say`Download`}</summary>
          <div>${Object.entries(downloads).map(([id, text]) => html`<button type="button" data-download="${id}" disabled>${text}</button>`)}</div>
        </details>
        <button type="button" data-clear>${say`Clear`}</button>
      </div>
      <progress aria-label="${say`Progress`}" data-progress hidden></progress>
    </div>
    <div class="bench-tabs" role="group" aria-label="${say`Side to show`}">
      <button type="button" data-tab="paper" aria-pressed="false">${say`Paper`}</button>
      <button type="button" data-tab="audit" aria-pressed="true">${say`Audit`}</button>
    </div>
    <section class="bench-paper" aria-label="${say`The paper`}">
      <div class="bench-start">
        ${paperDoor()}
        <label class="toolbar">${say`Or start from`} <select data-start>
          <option value="">${say`Choose…`}</option>
          <option value="/example">${say`A pasted example`}</option>
          ${choices}
        </select></label>
      </div>
      <div class="side-bar">
        <a class="skip" href="#audit">${say`Skip to the audit`}</a>
        <p class="key">${Object.entries(key).map(([style, text]) => html`<span class="sample ${style}">${text}</span>`)}</p>
        <p class="zoom">
          <button type="button" data-zoom="-1" aria-label="${say`Zoom out`}">−</button>
          <button type="button" data-zoom="0" aria-label="${say`Fit the width`}">${say`Fit`}</button>
          <button type="button" data-zoom="1" aria-label="${say`Zoom in`}">+</button>
        </p>
      </div>
      <div class="sheets" data-paper tabindex="0" role="group" aria-label="${say`The paper, with its marks`}"></div>
      <details class="texts" data-texts>
        <summary>${say`Paste equations, or write a model`}</summary>
        <p class="hint" data-redraft hidden>${say`The draft is edited as text, so it takes no corrections in place.`} <button type="button" class="link">${say`Go back to the reading of the paper`}</button></p>
        ${editors.map(editor)}
      </details>
    </section>
    <section class="bench-audit" aria-label="${say`The audit`}" id="audit" data-audit>
      <nav class="side-bar" aria-label="${say`In the audit`}" data-contents></nav>
      <div class="side-body" data-audit-body>
        <div class="models" data-models hidden><label><span>${say`Model`}</span> <select></select></label></div>
        <div data-problems></div>
        <div data-result></div>
        <details class="analysis" data-analysis open hidden>
          <summary>${told`The full analysis: flows, ${R0_HTML}, equilibria and charts`}</summary>
          <div></div>
        </details>
        ${notice && html`<p class="hint">${notice}</p>`}
      </div>
    </section>
  </div>`;
}
