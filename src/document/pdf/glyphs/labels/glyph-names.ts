import type { GlyphList } from '../pdfjs/evaluate-page.ts';

/** Names from TeX's fonts and Mathematical Pi that Adobe's list lacks, or gives another meaning. */
const NAMES = `Delta Δ Omega Ω mu μ epsilon1 ϵ theta1 ϑ phi ϕ phi1 φ pi1 ϖ omega1 ϖ rho1 ϱ sigma1 ς kappa1 ϰ Upsilon1 Υ
varepsilon ε vartheta ϑ varphi φ varpi ϖ varrho ϱ varsigma ς varkappa ϰ lscript ℓ ell ℓ partial ∂ dotlessj ȷ
vector \u20D7 vec \u20D7 negationslash \u0338 prime ′ minute ′ second ″ star ⋆ asteriskmath ∗ asteriskcentered ∗
diamondmath ⋄ minusplus ∓ circleminus ⊖ circledivide ⊘ circledot ⊙ circlecopyrt ◯ openbullet ∘ equivasymptotic ≍
precedesequal ⪯ followsequal ⪰ lessmuch ≪ greatermuch ≫ follows ≻ similarequal ≃ owner ∋ triangle △ triangleinv ▽
mapsto ↦ Rfractur ℜ Ifractur ℑ latticetop ⊤ unionmulti ⊎ turnstileleft ⊢ turnstileright ⊣ bardbl ‖ nabla ∇
arrownortheast ↗ arrowsoutheast ↘ arrownorthwest ↖ arrowsouthwest ↙ arrowbothv ↕ triangleright ▷ triangleleft ◁
floorleft ⌊ floorright ⌋ ceilingleft ⌈ ceilingright ⌉ angbracketleft ⟨ angbracketright ⟩ angleleft ⟨ angleright ⟩
vextendsingle | vextenddouble ‖ arrowvertex ⏐ arrowvertexdbl ‖ arrowhorizex ⎯ radicalex ‾ barex | bardblex ‖
parenlefttp ⎛ parenleftex ⎜ parenleftbt ⎝ parenrighttp ⎞ parenrightex ⎟ parenrightbt ⎠
bracketlefttp ⎡ bracketleftex ⎢ bracketleftbt ⎣ bracketrighttp ⎤ bracketrightex ⎥ bracketrightbt ⎦
bracelefttp ⎧ braceleftmid ⎨ braceleftbt ⎩ braceex ⎪ bracerighttp ⎫ bracerightmid ⎬ bracerightbt ⎭
radicalbt ⎷ radicalvertex ⏐ radicaltp ⎾ integralex ⎮ contintegral ∮ coproduct ∐ hat ˆ
bracehtipdownleft ⏟ bracehtipdownright ⏟ bracehtipupleft ⏟ bracehtipupright ⏟
square □ squaresolid ■ defines ≜ lessorequalslant ⩽ greaterorequalslant ⩾ lessdblequal ≦ greaterdblequal ≧
lessorsimilar ≲ greaterorsimilar ≳ lessorgreater ≶ greaterorless ≷ check ✓ intercal ⊤ notexistential ∄
planckover2pi ℏ planckover2pi1 ℏ nequal ≠ nelement ∉ nequivalence ≢ colonequal ≔ equalcolon ≕ dotacc ˙ ddotacc ¨ doteq ≐ integerdivide ∖
H11001 + H11002 − H11003 × H11005 = H11006 ± H11009 ∞ H11021 < H11022 > H11032 ′ H11349 ≤ H11350 ≥ H9004 Δ H9011 Λ
H9251 α H9252 β H9253 γ H9254 δ H9255 ε H9256 ζ H9257 η H9258 θ H9260 κ H9261 λ H9262 μ H9263 ν H9264 ξ H9266 π
H9267 ρ H9268 σ H9270 τ H9273 χ H9274 ψ H9275 ω H9278 ϕ`;

const words = NAMES.split(/\s/);
const BY_NAME = new Map(words.flatMap((word, index) => (index % 2 ? [] : [[word, words[index + 1]]])));

/** Endings that name another size or form of the same character. */
const VARIANT =
  /(?:[Bb]ig+\d?|text|display|wide(?:r|st)?\d?|oldstyle|small|(?<=tp|ex|bt)A|(?<=[A-Za-z]{2})\d|(?<=^[A-Za-z])1)$/;

/** The number in a name such as C20 or a65, which stands for a code and says nothing more. */
export function codeInName(name = ''): number | undefined {
  const [, decimal, hex] = /^(?:(?:[Cca#]|char)?(\d{1,3})|[Gx]([\dA-F]{2}))$/.exec(name) ?? [];
  return decimal ? Number(decimal) : hex ? Number.parseInt(hex, 16) : undefined;
}

export function textOfName(fullName: string, glyphList: GlyphList): string | undefined {
  const name = fullName.replace(/(?<=.)\..*/, '');
  if (name.includes('_')) {
    const parts = name.split('_').map((part) => textOfName(part, glyphList));
    return parts.includes(undefined) ? undefined : parts.join('');
  }
  const hex = /^(?:uni([\dA-F]{4})|u(1?[\dA-F]{4}))$/.exec(name);
  if (hex) return String.fromCodePoint(Number.parseInt(hex[1] ?? hex[2], 16));
  if (codeInName(name) !== undefined) return undefined;
  const lookUp = (key: string) => BY_NAME.get(key) ?? glyphList(key)?.replace(/[\p{Co}\p{Cc}]/u, '');
  const plain = lookUp(name) || lookUp(name.replace(VARIANT, '')) || undefined;
  return /^[A-Z]small$/.test(name) ? plain?.toLowerCase() : plain;
}
