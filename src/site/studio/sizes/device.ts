import { clamp } from '../../../layout/geometry.js';
import type { Box, Insets, Size } from '../../../layout/index.js';

/** A screen to try the case on, in CSS pixels. */
export interface Device extends Size {
  ratio: number;
  /** The depth of the notch, or 0. A notch comes with a home bar. */
  notch: number;
}

export const FIRST_DEVICE: Device = { width: 390, height: 844, ratio: 3, notch: 47 };

export const PRESETS: Record<string, Device> = {
  'iPhone 14': FIRST_DEVICE,
  'iPhone 16 Pro': { width: 402, height: 874, ratio: 3, notch: 62 },
  'iPhone SE': { width: 375, height: 667, ratio: 2, notch: 0 },
  'Pixel 7': { width: 412, height: 915, ratio: 2.625, notch: 0 },
  'iPad Air': { width: 820, height: 1180, ratio: 2, notch: 0 },
  Laptop: { width: 1536, height: 864, ratio: 1.25, notch: 0 },
  Ultrawide: { width: 2560, height: 1080, ratio: 1, notch: 0 },
  Square: { width: 480, height: 480, ratio: 1, notch: 0 },
  Tiny: { width: 240, height: 160, ratio: 1, notch: 0 },
};

/** In device pixels. A phone may refuse a larger canvas. */
const LONGEST_SIDE = 4096;
/** A box with a side under this gets no notch, which would leave it almost no safe area. */
const LEAST_NOTCHED_SIDE = 240;

export function limitsAt(ratio: number): Record<keyof Device, [low: number, high: number]> {
  const side: [number, number] = [40, Math.floor(LONGEST_SIDE / ratio)];
  return { width: side, height: side, ratio: [1, 4], notch: [0, 80] };
}

export function withinLimits(device: Device): Device {
  const ratio = clamp(device.ratio, ...limitsAt(1).ratio);
  const whole = (key: keyof Device): number => clamp(Math.round(device[key]), ...limitsAt(ratio)[key]);
  return { width: whole('width'), height: whole('height'), ratio, notch: whole('notch') };
}

export const turned = (device: Device): Device => ({ ...device, width: device.height, height: device.width });

/** Whether two devices are the same, held either way. */
export function sameDevice(a: Device, b: Device): boolean {
  const sameSize = [b, turned(b)].some(({ width, height }) => width === a.width && height === a.height);
  return sameSize && a.ratio === b.ratio && a.notch === b.notch;
}

export const hasNotch = ({ width, height, notch }: Device): boolean =>
  notch > 0 && Math.min(width, height) >= LEAST_NOTCHED_SIDE;

/** The device as `layoutCase` takes it, with the insets that an iPhone reports. */
export function boxOf(device: Device): Box & { insets: Insets } {
  const pixels = (length: number): number => Math.round(length * device.ratio);
  const edge = (depth: number): number => (hasNotch(device) ? pixels(depth) : 0);
  const notch = edge(device.notch);
  return {
    width: pixels(device.width),
    height: pixels(device.height),
    pixelRatio: device.ratio,
    insets:
      device.width < device.height
        ? { top: notch, right: 0, bottom: edge(34), left: 0 }
        : { top: 0, right: notch, bottom: edge(21), left: notch },
  };
}
