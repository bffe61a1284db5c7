import { setNumbers, type Find } from '../dom.js';
import { limitsAt, PRESETS, sameDevice, withinLimits, type Device } from './device.js';

const FIELDS = ['width', 'height', 'ratio', 'notch'] as const;

/** Makes a button for each preset, with its outline. Returns what marks the current one. */
export function presetButtons(find: Find, choose: (device: Device) => void): (device: Device) => void {
  const buttons = Object.entries(PRESETS).map(([name, preset]) => {
    const button = Object.assign(document.createElement('button'), { type: 'button' });
    const outline = document.createElement('i');
    outline.classList.toggle('notched', preset.notch > 0);
    outline.classList.toggle('upright', preset.width < preset.height * 1.1);
    // Larger screens look larger, but not in proportion.
    const shrink = (preset.width * preset.height) ** -0.36 * 4.8;
    setNumbers(outline, { across: Math.round(preset.width * shrink), down: Math.round(preset.height * shrink) });
    button.append(outline, name);
    button.addEventListener('click', () => {
      choose(preset);
    });
    find('presets').append(button);
    return { button, preset };
  });
  return (device) => {
    for (const { button, preset } of buttons) button.setAttribute('aria-pressed', String(sameDevice(device, preset)));
  };
}

/** Wires the number fields. Returns what fills them in. */
export function numberFields(
  find: Find,
  current: () => Device,
  choose: (device: Device) => void,
): (device: Device) => void {
  let shown: Device | undefined;
  for (const key of FIELDS) {
    const field = find(key, 'input');
    field.addEventListener('change', () => {
      const typed = field.valueAsNumber;
      const [low, high] = limitsAt(current().ratio)[key];
      choose(withinLimits({ ...current(), [key]: Number.isNaN(typed) ? current()[key] : typed }));
      if (typed >= low && typed <= high) return;
      find('refusal').textContent = `The ${key} takes a number from ${low} to ${high}.`;
    });
  }
  return (device) => {
    // A redraw for another reason must not wipe what is being typed.
    if (device === shown) return;
    shown = device;
    for (const key of FIELDS) {
      const [min, max] = limitsAt(device.ratio)[key];
      Object.assign(find(key, 'input'), { min, max, value: device[key] });
    }
  };
}
