import { InputError } from '../../math/input-error.ts';
import { DAYS, MODEL_TIME_UNITS, type TimeUnit, timeUnitNamed } from '../../model/units.ts';
import { childOf, childrenOf, descendantsOf, type XmlElement } from '../xml.ts';

/** A month is often taken as 30 days, and a year as 365.25. */
const TOLERANCE = 0.02;
/** What a model that names no unit gets, as in YAML. */
const UNNAMED: TimeUnit = 'day';

const OTHER: TimeUnit = 'time unit';

function definedUnit(definition: XmlElement): TimeUnit {
  const factors = descendantsOf(definition, 'unit').map(({ attributes }) => {
    const { kind = '', multiplier = '1', scale = '0', exponent = '1' } = attributes;
    return { kind, power: Number(exponent), size: (Number(multiplier) * 10 ** Number(scale)) ** Number(exponent) };
  });
  const measured = factors.filter(({ kind }) => kind !== 'dimensionless');
  if (measured.length === 0) return definition.attributes.id === 'time_unit' ? OTHER : UNNAMED;
  if (measured.length > 1 || measured[0].kind !== 'second' || measured[0].power !== 1) return OTHER;
  const seconds = factors.reduce((product, { size }) => product * size, 1);
  return MODEL_TIME_UNITS.find((unit) => Math.abs(seconds / 86400 / DAYS[unit] - 1) < TOLERANCE) ?? OTHER;
}

function unitCalled(id: string, model: XmlElement): TimeUnit {
  const definition = childrenOf(childOf(model, 'listOfUnitDefinitions')).find(({ attributes }) => attributes.id === id);
  if (definition) return definedUnit(definition);
  if (id === 'dimensionless') return UNNAMED;
  // Level 2 has a built-in `time`, which is the second unless the model defines it anew.
  return id === 'time' ? 'second' : (timeUnitNamed(id, MODEL_TIME_UNITS) ?? OTHER);
}

/** The model's unit of time. Its numbers are in that unit already, so none is converted. */
export function readTimeUnit(model: XmlElement, level: number): TimeUnit {
  const definesTime = childrenOf(childOf(model, 'listOfUnitDefinitions')).some(
    ({ attributes }) => attributes.id === 'time',
  );
  const id = model.attributes.timeUnits ?? (level === 2 || definesTime ? 'time' : undefined);
  const unit = id === undefined ? UNNAMED : unitCalled(id, model);
  // Early versions of Level 2 let a law or a delay have its own.
  for (const part of [...descendantsOf(model, 'kineticLaw'), ...descendantsOf(model, 'event')]) {
    const own = part.attributes.timeUnits;
    if (own !== undefined && unitCalled(own, model) !== unit)
      throw new InputError(
        `An SBML ${part.name} with its own unit of time cannot be read`,
        `Convert it to the model's unit, the ${unit}, and remove "timeUnits".`,
        part.place,
      );
  }
  return unit;
}
