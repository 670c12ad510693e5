import type { TokenStream } from './token-stream.ts';
import type { Token } from './tokens.ts';

const PRIMITIVE = /^if(x|num|dim|odd|case|cat|[mvh]mode|defined|csname|pdf|xetex|luatex)?$/;

/** Follows `\iffalse`, `\iftrue` and the switches of `\newif`. Of any other test, both branches are kept. */
export class Conditionals {
  private readonly switches = new Map([
    ['iftrue', true],
    ['iffalse', false],
  ]);
  /** For each open test, whether it is known to hold. */
  private readonly open: boolean[] = [];

  /** Whether the command is one of these, and has been dealt with. */
  follow({ name }: Token, stream: TokenStream): boolean {
    const [, setting, value] = /^(.+)(true|false)$/.exec(name) ?? [];
    const holds = this.switches.get(name);
    if (name === 'newif') this.switches.set(stream.argument()[0]?.name ?? '', false);
    else if (holds === false) {
      if (this.skipBranch(stream) === 'else') this.open.push(false);
    } else if (holds || PRIMITIVE.test(name)) this.open.push(holds ?? false);
    else if (setting && this.switches.has(`if${setting}`)) this.switches.set(`if${setting}`, value === 'true');
    else if (name === 'else') {
      if (this.open.at(-1) && this.skipBranch(stream)) this.open.pop();
    } else if (name === 'fi') this.open.pop();
    else return false;
    return true;
  }

  private skipBranch(stream: TokenStream): string | undefined {
    let depth = 0;
    for (let token = stream.next(); token; token = stream.next()) {
      if (token.kind !== 'command') continue;
      if (this.switches.has(token.name) || PRIMITIVE.test(token.name)) depth++;
      else if (depth === 0 && (token.name === 'else' || token.name === 'fi')) return token.name;
      else if (token.name === 'fi') depth--;
    }
    return undefined;
  }
}
