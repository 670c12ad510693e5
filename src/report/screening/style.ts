import { Html } from '../html.ts';

/** The overview is mailed and opened from disk, so it carries its own styles and uses no font but the reader's. */
export const STYLE = new Html(`
:root{color-scheme:light dark;--paper:#fffefb;--ink:#1f2328;--muted:#5b6169;--faint:#8b919a;--rule:#e4e2dc;--tint:#f5f3ed;--link:#155f9c;
--reproduced:#0b6b4f;--approximate:#155f9c;--contradicted:#a8380b;--worth-a-look:#7a5900;--sans:system-ui,-apple-system,"Segoe UI",Roboto,sans-serif}
@media screen and (prefers-color-scheme:dark){:root{--paper:#16181c;--ink:#e4e6ea;--muted:#a4abb5;--faint:#757c86;--rule:#30343b;--tint:#1f2228;--link:#86bdf0;
--reproduced:#62cfa9;--approximate:#86bdf0;--contradicted:#f59e73;--worth-a-look:#e3c35a}}
*{box-sizing:border-box}
body{max-width:792px;margin:2rem auto;padding:0 16px;background:var(--paper);color:var(--ink);font:17px/1.5 Charter,"Bitstream Charter",Georgia,serif;overflow-wrap:break-word}
h1,h2,h3,nav,figcaption,summary,dt,footer,.head,.muted,.verdict{font-family:var(--sans)}
h1{margin:0;font-size:clamp(1.6rem,5vw,2.1rem);line-height:1.2}
h2{margin:2.6rem 0 .2rem;padding-top:.7rem;border-top:3px solid var(--verdict,var(--faint));font-size:1.3rem;line-height:1.25;break-after:avoid}
h3{margin:0;font-size:1rem;line-height:1.35;break-after:avoid}
p{margin:.35rem 0}a{color:var(--link);text-underline-offset:.16em}sub,sup{line-height:0}
code{font:.88em ui-monospace,Menlo,Consolas,monospace;overflow-wrap:anywhere;unicode-bidi:isolate}
.lead{margin:.6rem 0;font-size:1.18rem;line-height:1.45}
.notice{margin:1rem 0;padding:.6rem .9rem;border-left:3px solid var(--worth-a-look);background:var(--tint)}
.muted,summary,dt,footer{color:var(--muted);font-size:.875rem}.whole{white-space:nowrap}
.contradicted{--verdict:var(--contradicted)}.worth-a-look{--verdict:var(--worth-a-look)}.reproduced{--verdict:var(--reproduced)}
.approximate{--verdict:var(--approximate)}.undetermined{--verdict:var(--muted)}
.verdict{color:var(--verdict);font-size:.875rem;font-weight:600;white-space:nowrap}.shape{margin-right:.3em}
.figures{display:grid;grid-template-columns:repeat(auto-fit,minmax(min(300px,100%),1fr));gap:1rem 2.5rem;margin:1.5rem 0 1rem}
figure{display:grid;align-content:space-between;margin:0;break-inside:avoid}figure svg{display:block;max-width:100%;height:auto}
figcaption{margin-bottom:.3rem;color:var(--muted);font-size:.875rem}figcaption strong{color:var(--ink)}
nav ul{margin:0;padding:0;list-style:none;font-size:.95rem}
nav li{display:flex;gap:1rem;justify-content:space-between;padding:.3rem 0;border-bottom:1px solid var(--rule);font-variant-numeric:tabular-nums}
nav .none{color:var(--muted)}
article{padding:.9rem 0;border-bottom:1px solid var(--rule)}article:last-child{border:0}
.items{margin:.5rem 0;padding:0;list-style:none}
.items>li{margin:.6rem 0;padding-left:.8rem;border-left:2px solid var(--rule);break-inside:avoid}
.head{display:flex;flex-wrap:wrap;gap:0 .7rem;align-items:baseline;font-size:.875rem}
dl{display:flex;flex-wrap:wrap;gap:.2rem 2.5rem;margin:.3rem 0}dl>div{max-width:100%}dd{margin:0}dd>.scroll{padding-top:.15rem}
.scroll{overflow:auto hidden;padding-bottom:.15rem}math{font-size:1.1em}menclose{padding:.1em .2em;border:1px solid}p.scroll{padding-block:.15rem}
summary{padding:.2rem 0;cursor:pointer}section>details>summary{color:var(--link);font-size:.95rem}
article details:not(.more)>:not(summary),.files{font-size:.95rem}details ul:not(.items){margin:.2rem 0 .6rem;padding-left:1.3rem}
footer{margin-top:3rem}
@page{size:A4;margin:2cm}
@media print{body{max-width:none;margin:0;background:none;font-size:10.5pt}.scroll{overflow:visible}
:is(.more,.group)::details-content{content-visibility:visible}:is(.more,.group)>summary{display:none}}
`);
