import { memoized } from '../../math/collections.ts';
import { compile, compileJacobian, type Field } from '../../math/compile.ts';
import { type Expr, neg } from '../../math/expression.ts';
import { inline } from '../../model/model.ts';
import type { Ode } from '../../solver/ode.ts';
import type { Setting } from '../setting.ts';
import type { System } from '../system.ts';
import { optimalityOf } from './hamiltonian.ts';

/** Machine code whose variables are the states, then the costates, then the controls. */
const codeOf = memoized((system: System) => {
  const { model } = system;
  const { costates, hamiltonian, adjoints, slopes } = optimalityOf(model);
  const names = [...system.states, ...costates.values(), ...slopes.keys()];
  const slots = { ...system.slots, variables: new Map(names.map((name, i) => [name, i])) };
  const withJacobian = (exprs: Expr[]) => ({ rates: compile(exprs, slots), jacobian: compileJacobian(exprs, slots) });
  return {
    forward: withJacobian(system.rates),
    backward: withJacobian([...adjoints.values()].map(neg)),
    cost: compile([inline(model, model.cost as Expr)], slots),
    hamiltonian: compile([hamiltonian], slots),
    slopes: [...slopes.values()].map((slope) => compile([slope], slots)),
  };
});

type OfTime = (time: number) => number;

/** The optimality system with values. All its functions read one `point`, of which each of the three parts is a view. */
export class ControlledSystem {
  readonly states: Float64Array<ArrayBuffer>;
  readonly costates: Float64Array<ArrayBuffer>;
  readonly controls: Float64Array;
  readonly cost: OfTime;
  readonly hamiltonian: OfTime;
  readonly slopes: OfTime[];
  private readonly point: Float64Array<ArrayBuffer>;
  private readonly setting: Setting;

  constructor(setting: Setting) {
    const [code, size] = [codeOf(setting.system), setting.system.states.length];
    this.setting = setting;
    this.point = new Float64Array(2 * size + code.slopes.length);
    this.states = this.point.subarray(0, size);
    this.costates = this.point.subarray(size, 2 * size);
    this.controls = this.point.subarray(2 * size);
    const out = new Float64Array(1);
    const scalar = (bind: (constants: Float64Array) => Field): OfTime => {
      const field = bind(setting.values.converted);
      return (time) => {
        field(time, this.point, out);
        return out[0];
      };
    };
    this.cost = scalar(code.cost);
    this.hamiltonian = scalar(code.hamiltonian);
    this.slopes = code.slopes.map(scalar);
  }

  /** The states' equations, or the costates' in reversed time. `prepare` fills the rest of the point, and gives the true time. */
  ode(direction: 'forward' | 'backward', prepare: OfTime): Ode {
    const { point, setting } = this;
    const code = codeOf(setting.system)[direction];
    const [rates, jacobian] = [code.rates, code.jacobian].map((bind) => bind(setting.values.converted));
    const size = this.states.length;
    const [offset, wide] = [direction === 'forward' ? 0 : size, new Float64Array(size * point.length)];
    return {
      size,
      rates(t, y, out) {
        point.set(y, offset);
        rates(prepare(t), point, out);
      },
      jacobian(t, y, out) {
        point.set(y, offset);
        jacobian(prepare(t), point, wide);
        for (let i = 0; i < size; i++)
          for (let j = 0; j < size; j++) out[i * size + j] = wide[i * point.length + offset + j];
      },
    };
  }
}
