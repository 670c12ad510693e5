import { isSign, type Token } from './tokens.ts';

/** Tokens still to be read. What a macro or an input stands for is put back in front of them. */
export class TokenStream {
  /** The next token is the last. */
  private readonly waiting: Token[] = [];

  next(): Token | undefined {
    return this.waiting.pop();
  }

  putBack(tokens: Token[]): void {
    for (let at = tokens.length - 1; at >= 0; at--) this.waiting.push(tokens[at]);
  }

  /** The next token that is not a space. */
  peek(): Token | undefined {
    return this.waiting.findLast(({ kind }) => kind !== 'space');
  }

  /** Whether text comes next, with no space before it. */
  touchesText(): boolean {
    return this.waiting.at(-1)?.kind === 'text';
  }

  take(sign: string): boolean {
    if (!isSign(this.peek(), sign)) return false;
    this.nextVisible();
    return true;
  }

  /** A group without its braces, or else one command or one character. */
  argument(): Token[] {
    if (this.take('{')) return this.until('}');
    const token = isSign(this.peek(), '}') ? undefined : this.nextVisible();
    if (token?.kind !== 'text') return token ? [token] : [];
    const [first = ''] = token.text;
    const rest = token.text.slice(first.length);
    if (rest) this.waiting.push({ ...token, kind: rest.trim() ? 'text' : 'space', text: rest });
    const next = this.waiting.at(-1);
    // The space between two arguments, as in `\pair a b`, is no argument.
    if (next?.kind === 'text' && next.text.startsWith(' ')) {
      this.waiting.pop();
      this.putBack([
        { ...next, kind: 'space', text: ' ' },
        { ...next, text: next.text.trimStart() },
      ]);
    }
    return [{ ...token, text: first }];
  }

  optional(): Token[] | undefined {
    return this.take('[') ? this.until(']') : undefined;
  }

  /** All up to a sign outside braces, which is dropped. */
  until(sign: string): Token[] {
    const tokens: Token[] = [];
    let depth = 0;
    for (let token = this.next(); token && !(depth <= 0 && isSign(token, sign)); token = this.next()) {
      depth += Number(isSign(token, '{')) - Number(isSign(token, '}'));
      tokens.push(token);
    }
    return tokens;
  }

  private nextVisible(): Token | undefined {
    while (this.waiting.at(-1)?.kind === 'space') this.waiting.pop();
    return this.next();
  }
}
