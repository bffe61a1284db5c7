import * as d3 from 'd3-ease';

/** Maps the share of the time gone, 0 to 1, to the share of the way travelled. */
export type Curve = (time: number) => number;

export interface EaseFamily {
  readonly in: Curve;
  readonly out: Curve;
  readonly inOut: Curve;
}

type Family = 'quad' | 'cubic' | 'sine' | 'expo' | 'circle' | 'back' | 'elastic' | 'bounce';

const family = (easeIn: Curve, out: Curve, inOut: Curve): EaseFamily => ({ in: easeIn, out, inOut });

/** The usual curves, such as `Ease.sine.inOut`. */
export const Ease: Readonly<Record<Family, EaseFamily> & { linear: Curve }> = {
  linear: d3.easeLinear,
  quad: family(d3.easeQuadIn, d3.easeQuadOut, d3.easeQuadInOut),
  cubic: family(d3.easeCubicIn, d3.easeCubicOut, d3.easeCubicInOut),
  sine: family(d3.easeSinIn, d3.easeSinOut, d3.easeSinInOut),
  expo: family(d3.easeExpIn, d3.easeExpOut, d3.easeExpInOut),
  circle: family(d3.easeCircleIn, d3.easeCircleOut, d3.easeCircleInOut),
  back: family(d3.easeBackIn, d3.easeBackOut, d3.easeBackInOut),
  elastic: family(d3.easeElasticIn, d3.easeElasticOut, d3.easeElasticInOut),
  bounce: family(d3.easeBounceIn, d3.easeBounceOut, d3.easeBounceInOut),
};
