import { memoized } from '../math/collections.ts';
import { evaluateWith } from '../math/evaluate.ts';
import { inputsOf, type Model } from './model.ts';

/** Printed values that replace the model's own, by input. */
export type Changes = ReadonlyMap<string, number>;

/** The slot of each input. A state shares that of its initial value. */
const slotsOf = memoized((model: Model): ReadonlyMap<string, number> => {
  const slots = new Map(inputsOf(model).map(({ name }, slot) => [name, slot]));
  for (const [i, { name }] of model.states.entries()) slots.set(name, model.parameters.length + i);
  return slots;
});

/** The number behind every input, at time zero. A missing one is NaN. */
export class Values {
  /** In the model's unit of time: the parameters, then the initial values. */
  readonly converted: Float64Array;
  private readonly model: Model;
  private readonly changes: Changes;
  private readonly printedValues: (number | undefined)[] = [];

  constructor(model: Model, changes: Changes = new Map()) {
    this.model = model;
    this.changes = changes;
    this.converted = new Float64Array(inputsOf(model).map(({ conversion }, slot) => this.inSlot(slot) * conversion));
  }

  /** In the model's unit of time. */
  of(name: string): number {
    const slot = slotsOf(this.model).get(name);
    return slot === undefined
      ? this.defined(name, (other) => this.of(other))
      : this.inSlot(slot) * inputsOf(this.model)[slot].conversion;
  }

  /** In the unit that the paper prints. */
  printed(name: string): number {
    const slot = slotsOf(this.model).get(name);
    return slot === undefined ? this.defined(name, (other) => this.printed(other)) : this.inSlot(slot);
  }

  private defined(name: string, lookup: (name: string) => number): number {
    const body = this.model.definitions.get(name);
    return body ? evaluateWith(body, lookup) : Number.NaN;
  }

  private inSlot(slot: number): number {
    const { name, value, conversion } = inputsOf(this.model)[slot];
    // `1/L` per year, with L in years, must not be converted twice.
    const lookup = (other: string): number => (conversion === 1 ? this.of(other) : this.printed(other));
    const printed =
      this.printedValues[slot] ?? this.changes.get(name) ?? (value ? evaluateWith(value, lookup) : Number.NaN);
    this.printedValues[slot] = printed;
    return printed;
  }
}
