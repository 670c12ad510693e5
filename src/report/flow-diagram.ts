import dagre from '@dagrejs/dagre';
import { say } from '../language/say.ts';
import type { FlowEdge, FlowNode, SystemView } from './data/system-view.ts';
import { type Html, html, told } from './html.ts';
import { largeMath, math, scrolling } from './typeset.ts';

/** Lengths are in sixteenths of an em, so the whole diagram scales with its type. */
const em = (length: number): string => `${(length / 16).toFixed(2)}em`;

interface Point {
  x: number;
  y: number;
}

/** About how wide TeX is set, since nothing can be measured without a browser. */
function widthOf(tex = ''): number {
  const part = '((?:[^{}]|\\{(?:[^{}]|\\{[^{}]*\\})*\\})*)';
  let width = 0;
  const rest = tex.replace(new RegExp(`\\\\frac\\{${part}\\}\\{${part}\\}`, 'g'), (_, top, bottom) => {
    width += Math.max(widthOf(top), widthOf(bottom)) + 5;
    return '';
  });
  const letters = (text: string): number =>
    text
      .replace(/\\(left|right|math\w+|operatorname|text)/g, '')
      .replace(/\\\w+/g, 'x')
      .replace(/[{}\s_^]/g, '').length;
  const scripts = (rest.match(/[_^]\{[^{}]*\}/g) ?? []).join('');
  return width + 9.6 * letters(rest) - 3 * letters(scripts) + 10 * (rest.match(/[+-]/g)?.length ?? 0);
}

const signed = (sign: string, tex: string): string =>
  sign === '-' && /[+-]/.test(tex.replace(/\(.*\)|\{.*?\}/g, '')) ? `-(${tex})` : sign + tex;

function nodeSize({ tex, gains, losses }: FlowNode): { width: number; height: number } {
  const lines = [gains, losses].filter((line) => line !== undefined);
  return {
    width: Math.max(52, 1.3 * widthOf(tex) + 24, ...lines.map((line) => widthOf(line) + 44)),
    height: 40 + lines.reduce((sum, line) => sum + (line.includes('\\frac') ? 40 : 21), 0),
  };
}

function edgeSize({ tex, leaves }: FlowEdge): object {
  const line = tex?.includes('\\frac') ? 42 : 22;
  return tex
    ? {
        width: Math.max(widthOf(tex), widthOf(leaves)) + (leaves ? 70 : 12),
        height: leaves ? 2 * line + 6 : line,
        labelpos: 'c',
      }
    : {};
}

function layOut({ nodes, edges }: NonNullable<SystemView['flows']>, rankdir: string) {
  const graph = new dagre.graphlib.Graph().setGraph({
    rankdir,
    nodesep: 28,
    edgesep: 18,
    ranksep: rankdir === 'LR' ? 44 : 34,
    marginx: 4,
    marginy: 4,
  });
  for (const [i, node] of nodes.entries()) graph.setNode(`${i}`, nodeSize(node));
  for (const edge of edges)
    graph.setEdge(`${edge.from}`, `${edge.to}`, { ...edgeSize(edge), weight: edge.kind === 'influence' ? 1 : 4 });
  dagre.layout(graph);
  return graph;
}

function arrow(points: Point[], kind: string): Html {
  const at = ({ x, y }: Point): string => `${x.toFixed(1)},${y.toFixed(1)}`;
  const middle = (a: Point, b: Point): Point => ({ x: (a.x + b.x) / 2, y: (a.y + b.y) / 2 });
  const [tip, before] = [points[points.length - 1], points[points.length - 2]];
  const bends = points
    .slice(1, -1)
    .map((point, i) => `L${at(middle(points[i], point))}Q${at(point)} ${at(middle(point, points[i + 2]))}`);
  const angle = ((Math.atan2(tip.y - before.y, tip.x - before.x) * 180) / Math.PI).toFixed(0);
  return html`<g class="${kind}"><path d="M${at(points[0])}${bends.join('')}L${at(tip)}"/><polygon points="0,0 -10,4 -10,-4" transform="translate(${at(tip)}) rotate(${angle})"/></g>`;
}

/** The states as boxes and the inferred flows as arrows, with their rates typeset over the drawing. */
export function flowDiagram(flows: NonNullable<SystemView['flows']>): Html {
  const across = layOut(flows, 'LR');
  const graph = (across.graph().width ?? 0) <= 620 ? across : layOut(flows, 'TB');
  const { width = 0, height = 0 } = graph.graph();
  const place = ({ x, y }: Point): string => `left:${em(x)};top:${em(y)}`;
  const routed = flows.edges.map((edge) => ({ ...edge, route: graph.edge(`${edge.from}`, `${edge.to}`) }));
  const boxes = flows.nodes.map((node, i) => {
    const box = graph.node(`${i}`);
    return html`<div class="state${node.infected && ' infected'}" style="${place(box)};width:${em(box.width)};height:${em(box.height)}">
      ${node.gains && html`<small>${largeMath(signed('+', node.gains))}</small>`}${math(node.tex)}${node.losses && html`<small>${largeMath(signed('-', node.losses))}</small>`}</div>`;
  });
  const labels = routed.map(
    ({ from, to, tex, leaves, kind, route }) =>
      tex &&
      html`<div class="rate ${kind}" style="${place(route)}"><span class="unseen">${told`From ${math(flows.nodes[from].tex, 'mathml')} to ${math(flows.nodes[to].tex, 'mathml')}`}: </span>
      ${leaves ? html`<small>${told`leaves ${largeMath(leaves)}`}</small><small>${told`arrives ${largeMath(tex)}`}</small>` : html`<small>${largeMath(tex)}</small>`}</div>`,
  );
  return scrolling(
    say`Flow diagram`,
    html`<div class="flows" style="--span:${(width / 16).toFixed(2)};--rise:${(height / 16).toFixed(2)};width:${em(width)};height:${em(height)}">
      <svg viewBox="0 0 ${width} ${height}" aria-hidden="true">${routed.map(({ route, kind }) => arrow(route.points, kind))}</svg>${boxes}${labels}</div>`,
    'diagram',
  );
}
