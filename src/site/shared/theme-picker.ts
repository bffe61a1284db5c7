import { COLOUR_NAMES } from '../../palette/colours.js';

/** Fills `parent` with a radio button for each theme, drawn as a tiny case. */
export function addThemePicker(parent: Element, picked: (theme: string) => void): void {
  for (const name of COLOUR_NAMES) {
    const radio = parent.appendChild(document.createElement('input'));
    Object.assign(radio, { type: 'radio', name: 'theme', value: name, title: name, ariaLabel: name });
    radio.style.setProperty('--shell', `var(--${name})`);
    radio.addEventListener('change', () => {
      picked(name);
    });
  }
}
