import { clampUnit } from '@tessera/support';

/** Maps the share of the time that has passed to the share of the way that has been gone. */
export type EasingFunction = (progress: number) => number;

type Family = 'quad' | 'cubic' | 'quart' | 'quint' | 'sine' | 'expo' | 'circ' | 'back' | 'elastic' | 'bounce';

/** The name of a curve. `In` starts slowly, `Out` ends slowly, and `InOut` does both. */
export type EasingName = 'linear' | `${Family}${'In' | 'Out' | 'InOut'}`;

/** A curve, by name or as a function. */
export type Easing = EasingName | EasingFunction;

const OVERSHOOT = 1.70158;

function bounceOut(progress: number): number {
  const time = progress * 2.75;
  if (time < 1) return time ** 2;
  if (time < 2) return (time - 1.5) ** 2 + 0.75;
  return time < 2.5 ? (time - 2.25) ** 2 + 0.9375 : (time - 2.625) ** 2 + 0.984375;
}

const CURVES_IN: Record<Family, EasingFunction> = {
  quad: (t) => t ** 2,
  cubic: (t) => t ** 3,
  quart: (t) => t ** 4,
  quint: (t) => t ** 5,
  sine: (t) => 1 - Math.cos((t * Math.PI) / 2),
  expo: (t) => 2 ** (10 * t - 10),
  circ: (t) => 1 - Math.sqrt(1 - t ** 2),
  back: (t) => (OVERSHOOT + 1) * t ** 3 - OVERSHOOT * t ** 2,
  elastic: (t) => -(2 ** (10 * t - 10)) * Math.sin(((10 * t - 10.75) * 2 * Math.PI) / 3),
  bounce: (t) => 1 - bounceOut(1 - t),
};

function withExactEnds(curve: EasingFunction): EasingFunction {
  return (t) => (t > 0 && t < 1 ? curve(t) : clampUnit(t));
}

function allEasings(): Record<EasingName, EasingFunction> {
  const curves: Record<string, EasingFunction> = { linear: clampUnit };
  for (const [family, rough] of Object.entries(CURVES_IN)) {
    const curve = withExactEnds(rough);
    curves[`${family}In`] = curve;
    curves[`${family}Out`] = (t) => 1 - curve(1 - t);
    curves[`${family}InOut`] = (t) => (t < 0.5 ? curve(2 * t) / 2 : 1 - curve(2 - 2 * t) / 2);
  }
  return curves;
}

/** Every named curve. Each goes from 0 to 1, and `back` and `elastic` leave that range on the way. */
export const easings: Readonly<Record<EasingName, EasingFunction>> = /* @__PURE__ */ allEasings();

export function curveOf(easing: Easing): EasingFunction {
  if (typeof easing === 'function') return easing;
  if (Object.hasOwn(easings, easing)) return easings[easing];
  throw new TypeError(`The easing "${easing}" is unknown. Use one of: ${Object.keys(easings).join(', ')}.`);
}
