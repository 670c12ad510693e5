import { DAYS, MODEL_TIME_UNITS, type TimeUnit, timeUnitNamed } from '../../model/units.ts';
import { childOf, childrenOf, descendantsOf, type XmlElement } from '../xml.ts';

/** A month is often taken as 30 days, and a year as 365.25. */
const TOLERANCE = 0.02;
const SECONDS_A_DAY = 86400;

interface Unit {
  name: TimeUnit;
  /** Its length, where the file gives one. */
  seconds?: number;
}

/** What a model that names no unit gets, as in YAML. */
const UNNAMED: Unit = { name: 'day' };
const OTHER: Unit = { name: 'time unit' };

/** The time that a model's numbers are in. */
export interface Clock {
  unit: TimeUnit;
  /** How many of the model's units make that of a law or a delay, which early versions of Level 2 let have its own. */
  lengthOfUnitIn(part: XmlElement | undefined): number;
}

function definedUnit(definition: XmlElement): Unit {
  const factors = descendantsOf(definition, 'unit').map(({ attributes }) => {
    const { kind = '', multiplier = '1', scale = '0', exponent = '1' } = attributes;
    return { kind, power: Number(exponent), size: (Number(multiplier) * 10 ** Number(scale)) ** Number(exponent) };
  });
  const measured = factors.filter(({ kind }) => kind !== 'dimensionless');
  if (measured.length === 0) return definition.attributes.id === 'time_unit' ? OTHER : UNNAMED;
  const seconds = factors.reduce((product, { size }) => product * size, 1);
  if (measured.length > 1 || measured[0].kind !== 'second' || measured[0].power !== 1) return OTHER;
  if (!(seconds > 0 && Number.isFinite(seconds))) return OTHER;
  const name = MODEL_TIME_UNITS.find((unit) => Math.abs(seconds / SECONDS_A_DAY / DAYS[unit] - 1) < TOLERANCE);
  return { name: name ?? OTHER.name, seconds };
}

export function readClock(model: XmlElement, level: number): Clock {
  const definitions = new Map(
    childrenOf(childOf(model, 'listOfUnitDefinitions')).map((definition) => [definition.attributes.id, definition]),
  );
  function unitCalled(id: string): Unit {
    const definition = definitions.get(id);
    if (definition) return definedUnit(definition);
    if (id === 'dimensionless') return UNNAMED;
    // Level 2 has a built-in `time`, which is the second unless the model defines it anew.
    const name = id === 'time' ? 'second' : timeUnitNamed(id, MODEL_TIME_UNITS);
    return name ? { name, seconds: DAYS[name] * SECONDS_A_DAY } : OTHER;
  }
  const id = model.attributes.timeUnits ?? (level === 2 || definitions.has('time') ? 'time' : undefined);
  const { name, seconds } = id === undefined ? UNNAMED : unitCalled(id);
  return {
    unit: name,
    lengthOfUnitIn(part) {
      const own = part?.attributes.timeUnits;
      const ownSeconds = own && unitCalled(own).seconds;
      // A unit of no known length only labels its numbers.
      return ownSeconds && seconds ? ownSeconds / seconds : 1;
    },
  };
}
