// Model families with answers worked out by hand, for the benchmarks, the seeded errors and the tests.
// `r0` and `rates` are written apart from the equations on purpose: they are what the engine is checked against.

const larger = (a, b, c, d) => (a + d + Math.sqrt((a - d) ** 2 + 4 * b * c)) / 2;

export const FAMILIES = {
  sir: {
    states: { S: 'N - 10', I: 10, R: 0 },
    parameters: { N: 50000, beta: 0.412, gamma: 0.143, mu: 0.00214 },
    equations: ['mu*N - beta*S*I/N - mu*S', 'beta*S*I/N - (gamma + mu)*I', 'gamma*I - mu*R'],
    formula: 'beta/(gamma + mu)',
    r0: (p) => p.beta / (p.gamma + p.mu),
    rates:
      ({ N, beta, gamma, mu }) =>
      (_t, y, out) => {
        const cases = (beta * y[0] * y[1]) / N;
        out[0] = mu * N - cases - mu * y[0];
        out[1] = cases - (gamma + mu) * y[1];
        out[2] = gamma * y[1] - mu * y[2];
      },
  },
  seirs: {
    states: { S: 9000, E: 20, I: 10, R: 0 },
    parameters: { Lambda: 12, beta: 0.0000617, sigma: 0.217, gamma: 0.126, omega: 0.0113, mu: 0.00131 },
    equations: [
      'Lambda - beta*S*I + omega*R - mu*S',
      'beta*S*I - (sigma + mu)*E',
      'sigma*E - (gamma + mu)*I',
      'gamma*I - (omega + mu)*R',
    ],
    formula: 'beta*Lambda*sigma/(mu*(sigma + mu)*(gamma + mu))',
    r0: (p) => (p.beta * p.Lambda * p.sigma) / (p.mu * (p.sigma + p.mu) * (p.gamma + p.mu)),
    rates:
      ({ Lambda, beta, sigma, gamma, omega, mu }) =>
      (_t, y, out) => {
        const cases = beta * y[0] * y[2];
        out[0] = Lambda - cases + omega * y[3] - mu * y[0];
        out[1] = cases - (sigma + mu) * y[1];
        out[2] = sigma * y[1] - (gamma + mu) * y[2];
        out[3] = gamma * y[2] - (omega + mu) * y[3];
      },
  },
  'host-vector': {
    states: { S: 'N - 5', I: 5, R: 0, U: 'M', L: 0, W: 0 },
    parameters: { N: 20000, M: 70000, a: 0.183, b: 0.247, nu: 0.112, gamma: 0.151, m: 0.0914, mu: 0.00173 },
    equations: [
      'mu*N - a*S*W/N - mu*S',
      'a*S*W/N - (gamma + mu)*I',
      'gamma*I - mu*R',
      'm*M - b*U*I/N - m*U',
      'b*U*I/N - (nu + m)*L',
      'nu*L - m*W',
    ],
    formula: 'sqrt(a*b*M*nu/(N*m*(nu + m)*(gamma + mu)))',
    r0: (p) => Math.sqrt((p.a * p.b * p.M * p.nu) / (p.N * p.m * (p.nu + p.m) * (p.gamma + p.mu))),
    rates:
      ({ N, M, a, b, nu, gamma, m, mu }) =>
      (_t, y, out) => {
        const people = (a * y[0] * y[5]) / N;
        const insects = (b * y[3] * y[1]) / N;
        out[0] = mu * N - people - mu * y[0];
        out[1] = people - (gamma + mu) * y[1];
        out[2] = gamma * y[1] - mu * y[2];
        out[3] = m * M - insects - m * y[3];
        out[4] = insects - (nu + m) * y[4];
        out[5] = nu * y[4] - m * y[5];
      },
  },
  'two-strains': {
    states: { S: 'N - 15', I: 10, J: 5, R: 0 },
    parameters: { N: 8000, beta: 0.523, b: 0.311, gamma: 0.172, g: 0.149, mu: 0.00812 },
    equations: [
      'mu*N - (beta*I + b*J)*S/N - mu*S',
      'beta*S*I/N - (gamma + mu)*I',
      'b*S*J/N - (g + mu)*J',
      'gamma*I + g*J - mu*R',
    ],
    formula: 'max(beta/(gamma + mu), b/(g + mu))',
    r0: (p) => Math.max(p.beta / (p.gamma + p.mu), p.b / (p.g + p.mu)),
  },
  'two-ages': {
    states: { C: 2990, I: 10, A: 7000, J: 0 },
    parameters: { Lambda: 30, alpha: 0.00712, beta: 0.0000913, b: 0.0000214, gamma: 0.193, mu: 0.00304 },
    equations: [
      'Lambda - (beta*I + b*J)*C + gamma*I - (alpha + mu)*C',
      '(beta*I + b*J)*C - (gamma + alpha + mu)*I',
      'alpha*C - b*(I + J)*A + gamma*J - mu*A',
      'b*(I + J)*A + alpha*I - (gamma + mu)*J',
    ],
    r0({ Lambda, alpha, beta, b, gamma, mu }) {
      const [children, young, old] = [Lambda / (alpha + mu), 1 / (gamma + alpha + mu), 1 / (gamma + mu)];
      const [adults, aged] = [(alpha * children) / mu, alpha * young * old];
      return larger(
        children * (beta * young + b * aged),
        children * b * old,
        adults * b * (young + aged),
        adults * b * old,
      );
    },
  },
  'two-patches': {
    states: { S: 595, I: 5, U: 400, J: 0 },
    parameters: { beta: 0.000612, b: 0.000247, gamma: 0.158, d: 0.0213, k: 0.0371 },
    equations: [
      '-beta*S*I + gamma*I - d*S + k*U',
      'beta*S*I - gamma*I - d*I + k*J',
      '-b*U*J + gamma*J + d*S - k*U',
      'b*U*J - gamma*J + d*I - k*J',
    ],
    r0({ beta, b, gamma, d, k }) {
      const determinant = gamma * (gamma + d + k);
      const [first, second] = [(beta * 1000 * k) / (d + k) / determinant, (b * 1000 * d) / (d + k) / determinant];
      return larger(first * (gamma + k), first * k, second * d, second * (gamma + d));
    },
  },
  'saturating-treatment': {
    states: { S: 900, I: 100, R: 0 },
    parameters: { Lambda: 10, beta: 0.000413, gamma: 0.0521, c: 0.437, h: 0.512, mu: 0.0102 },
    equations: [
      'Lambda - beta*S*I - mu*S',
      'beta*S*I - (gamma + mu)*I - c*I/(1 + h*I)',
      'gamma*I + c*I/(1 + h*I) - mu*R',
    ],
    formula: 'beta*Lambda/(mu*(gamma + c + mu))',
    r0: (p) => (p.beta * p.Lambda) / (p.mu * (p.gamma + p.c + p.mu)),
  },
  'water-borne': {
    states: { S: 'N - 3', I: 3, R: 0, B: 0 },
    parameters: { N: 30000, beta: 0.104, w: 0.00000137, xi: 2.43, delta: 0.331, gamma: 0.207, mu: 0.00151 },
    equations: [
      'mu*N - beta*S*I/N - w*S*B - mu*S',
      'beta*S*I/N + w*S*B - (gamma + mu)*I',
      'gamma*I - mu*R',
      'xi*I - delta*B',
    ],
    formula: '(beta + w*N*xi/delta)/(gamma + mu)',
    r0: (p) => (p.beta + (p.w * p.N * p.xi) / p.delta) / (p.gamma + p.mu),
  },
};

/** An SIR model whose infectious period has stages, for any number of states. A fast last stage makes it stiff. */
export function stagedFamily(count, lastRate = 0.143 * (count - 2)) {
  const stages = Array.from({ length: count - 2 }, (_, i) => `I_${i + 1}`);
  const leaving = (i) => (i === stages.length - 1 ? 'z' : 'g');
  const force = `beta*S*(${stages.join(' + ')})/N`;
  return {
    states: { S: 'N - 10', ...Object.fromEntries(stages.map((name, i) => [name, i === 0 ? 10 : 0])), R: 0 },
    parameters: {
      N: 50000,
      beta: 0.412,
      g: Number((0.143 * stages.length).toPrecision(4)),
      z: Number(lastRate.toPrecision(4)),
      mu: 0.00214,
    },
    equations: [
      `mu*N - ${force} - mu*S`,
      ...stages.map((name, i) => `${i === 0 ? force : `g*${stages[i - 1]}`} - (${leaving(i)} + mu)*${name}`),
      `z*${stages.at(-1)} - mu*R`,
    ],
    r0: (p) => p.beta * stages.reduce((sum, _, i) => sum + (p.g / (p.g + p.mu)) ** i / (p[leaving(i)] + p.mu), 0),
    rates:
      ({ N, beta, g, z, mu }) =>
      (_t, y, out) => {
        const last = count - 2;
        let infectious = 0;
        for (let i = 1; i <= last; i++) infectious += y[i];
        const cases = (beta * y[0] * infectious) / N;
        out[0] = mu * N - cases - mu * y[0];
        for (let i = 1; i <= last; i++) out[i] = (i === 1 ? cases : g * y[i - 1]) - ((i === last ? z : g) + mu) * y[i];
        out[last + 1] = z * y[last] - mu * y[last + 1];
      },
  };
}

/** A family as a model file. */
export function modelText({ states, parameters, equations }, values = parameters) {
  const lines = (entries) => Object.entries(entries).map(([name, value]) => `  ${name}: ${value}`);
  const system = Object.keys(states).map((name, i) => `  d${name}/dt = ${equations[i]}`);
  return ['states:', ...lines(states), 'parameters:', ...lines(values), 'equations: |', ...system, ''].join('\n');
}

/** A case with its model written in. */
export function caseText(model, claims, more = '') {
  const listed = claims.map((says) => `  - says: '${says}'\n`).join('');
  return `---\ntitle: A generated case\nmodel:\n${model.trimEnd().replace(/^/gm, '  ')}\nuntil: 200\n${more}${listed && `claims:\n${listed}`}---\n`;
}
