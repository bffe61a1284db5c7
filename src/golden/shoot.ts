import { auditShot } from './audit-shot.js';
import { Camera } from './camera.js';
import { checkConfig, type GoldenCase } from './config.js';
import { decodePng, encodePng } from './image.js';
import { planShots, type Shot } from './plan.js';

export interface ShootOptions extends Omit<GoldenCase, 'name' | 'views' | 'themes'> {
  /** A size such as `390x844@3`, or a device's name. */
  view: string;
  theme?: string | number;
  /** A running browser's debugging port or address. */
  connect?: string;
}

/** One picture of a page, or of Hook, with whatever the audit finds in it. */
export async function shoot(
  options: ShootOptions,
): Promise<{ png: Uint8Array; width: number; height: number; faults: string[] }> {
  const { view, theme, connect, ...script } = options;
  const config = checkConfig(
    { ...script, views: [view], themes: theme === undefined ? undefined : [theme] },
    'The shot',
  );
  const camera = new Camera(connect);
  try {
    const capture = await camera.capture(planShots(config)[0] as Shot);
    const image = decodePng(capture.png);
    return { png: encodePng(image), width: image.width, height: image.height, faults: auditShot(image, capture.cases) };
  } finally {
    await camera.close();
  }
}
