import { BUTTONS, type Button } from '../layout/types.js';
import type { ButtonLook } from '../render/index.js';
import type { Fit } from './fit.js';
import type { Labels } from './host.js';
import { cover, type Shadow } from './shadow.js';

const NAMES: Required<Labels> = {
  language: 'en',
  game: 'Game',
  up: 'Up',
  down: 'Down',
  left: 'Left',
  right: 'Right',
  a: 'A',
  b: 'B',
  menu: 'Menu',
};
/** Announcements kept in the live region. Readers speak what is added, so a burst must not replace itself. */
const ANNOUNCEMENTS_KEPT = 5;

/** The case as screen readers meet it: a real button over each drawn one, and a live region. */
export class Access {
  readonly #shadow: Shadow;
  readonly #live = document.createElement('div');
  readonly #buttons = {} as Record<Button, HTMLButtonElement>;
  readonly #greyed = new Set<Button>();

  constructor(shadow: Shadow, tap: (button: Button) => void) {
    this.#shadow = shadow;
    shadow.surface.setAttribute('role', 'application');
    for (const button of BUTTONS) {
      const element = shadow.overlay.appendChild(document.createElement('button'));
      // The case is one stop for Tab, since its keys already reach every button.
      element.tabIndex = -1;
      element.addEventListener('click', () => {
        tap(button);
      });
      this.#buttons[button] = element;
    }
    this.#live.className = 'live';
    this.#live.setAttribute('aria-live', 'polite');
    shadow.overlay.append(this.#live);
    this.label();
  }

  label(labels?: Labels): void {
    const named = (key: keyof Labels): string => labels?.[key] ?? NAMES[key];
    const { surface, overlay } = this.#shadow;
    surface.lang = overlay.lang = named('language');
    surface.setAttribute('aria-label', named('game'));
    for (const button of BUTTONS) this.#buttons[button].setAttribute('aria-label', named(button));
  }

  announce(text: string): void {
    this.#live.appendChild(document.createElement('div')).textContent = text;
    if (this.#live.childElementCount > ANNOUNCEMENTS_KEPT) this.#live.firstChild?.remove();
  }

  place({ box, layout }: Fit): void {
    for (const button of BUTTONS) cover(this.#buttons[button], layout.buttons[button].hit, box);
  }

  /** `aria-disabled`, since `disabled` would throw a reader's focus off a button that greys out under it. */
  show(looks: Record<Button, ButtonLook>): void {
    for (const button of BUTTONS) {
      const greyed = looks[button] === 'greyed';
      if (greyed === this.#greyed.has(button)) continue;
      if (!this.#greyed.delete(button)) this.#greyed.add(button);
      this.#buttons[button].setAttribute('aria-disabled', String(greyed));
    }
  }
}
