/**
 * The ecliptic longitudes of the Sun and the Moon, in degrees, by the textbook low-precision method
 * with orbital elements for 1990. They give the same days as ICU does; a better theory would not.
 */
import { DAY_MILLIS } from '../millis';

export const SYNODIC_MONTH = 29.530588853;

/** 1989-12-31, as days since 1970. */
const ELEMENTS_EPOCH = 7304;
const RADIANS = Math.PI / 180;

const SUN = {
  longitude: 279.403303,
  perigee: 282.768422,
  eccentricity: 0.016713,
  year: 365.242191,
};
const MOON = { longitude: 318.351648, perigee: 36.34041, node: 318.510107, inclination: 5.145366 };

const sin = (degrees: number): number => Math.sin(degrees * RADIANS);
const cos = (degrees: number): number => Math.cos(degrees * RADIANS);
const turn = (degrees: number): number => degrees - 360 * Math.floor(degrees / 360);

function sunAnomaly(days: number): number {
  return turn(turn((360 / SUN.year) * days) + SUN.longitude - SUN.perigee);
}

function sunAt(days: number): number {
  const e = SUN.eccentricity;
  const mean = sunAnomaly(days) * RADIANS;
  // Newton's method on Kepler's equation.
  let eccentric = mean;
  for (let error = 1; Math.abs(error) > 1e-5;) {
    error = eccentric - e * Math.sin(eccentric) - mean;
    eccentric -= error / (1 - e * Math.cos(eccentric));
  }
  const trueAnomaly = 2 * Math.atan(Math.sqrt((1 + e) / (1 - e)) * Math.tan(eccentric / 2));
  return turn(trueAnomaly / RADIANS + SUN.perigee);
}

function moonAt(days: number, sun: number): number {
  const solarTerm = sin(sunAnomaly(days));
  const mean = turn(13.1763966 * days + MOON.longitude);
  const meanAnomaly = turn(mean - 0.1114041 * days - MOON.perigee);
  const evection = 1.2739 * sin(2 * (mean - sun) - meanAnomaly);
  const annualEquation = 0.1858 * solarTerm;
  const anomaly = meanAnomaly + evection - annualEquation - 0.37 * solarTerm;
  const corrected =
    mean + evection + 6.2886 * sin(anomaly) - annualEquation + 0.214 * sin(2 * anomaly);
  const inOrbit = corrected + 0.6583 * sin(2 * (corrected - sun));
  const node = turn(MOON.node - 0.0529539 * days) - 0.16 * solarTerm;
  return (
    node + Math.atan2(sin(inOrbit - node) * cos(MOON.inclination), cos(inOrbit - node)) / RADIANS
  );
}

export function sunLongitude(millis: number): number {
  return sunAt(millis / DAY_MILLIS - ELEMENTS_EPOCH);
}

/** How far the Moon is ahead of the Sun: -180 to 180, and 0 at new moon. */
export function elongation(millis: number): number {
  const days = millis / DAY_MILLIS - ELEMENTS_EPOCH;
  const sun = sunAt(days);
  const angle = turn(moonAt(days, sun) - sun);
  return angle > 180 ? angle - 360 : angle;
}
