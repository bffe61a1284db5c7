import type { Button } from '../../layout/types.js';
import type { ButtonLook } from '../../render/index.js';
import type { LaidOut } from '../measuring/lay-out.js';
import type { Labels } from '../scene.js';
import { cover, type Shadow } from '../shadow.js';

const DEFAULT_NAMES: Required<Labels> = {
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
/** A reader speaks what is added to the live region. Several announcements are kept, so that quick ones are all spoken. */
const ANNOUNCEMENTS_KEPT = 5;

/** What screen readers find in a case: a real button over each drawn one, and a live region. */
export class Accessibility {
  readonly #shadow: Shadow;
  readonly #live = document.createElement('div');
  readonly #buttons = new Map<Button, HTMLButtonElement>();

  constructor(shadow: Shadow, buttons: readonly Button[], tap: (button: Button) => void) {
    this.#shadow = shadow;
    shadow.surface.setAttribute('role', 'application');
    for (const button of buttons) {
      const element = shadow.overlay.appendChild(document.createElement('button'));
      // The case is one stop for Tab, since its keys already reach every button.
      element.tabIndex = -1;
      element.addEventListener('click', () => {
        tap(button);
      });
      this.#buttons.set(button, element);
    }
    this.#live.className = 'live';
    this.#live.setAttribute('aria-live', 'polite');
    shadow.overlay.append(this.#live);
    this.label();
  }

  label(labels?: Labels): void {
    const named = (key: keyof Labels): string => labels?.[key] ?? DEFAULT_NAMES[key];
    const { surface, overlay } = this.#shadow;
    surface.lang = overlay.lang = named('language');
    surface.setAttribute('aria-label', named('game'));
    for (const [button, element] of this.#buttons) element.setAttribute('aria-label', named(button));
  }

  announce(text: string): void {
    this.#live.appendChild(document.createElement('div')).textContent = text;
    if (this.#live.childElementCount > ANNOUNCEMENTS_KEPT) this.#live.firstChild?.remove();
  }

  place({ box, layout }: LaidOut): void {
    for (const [button, element] of this.#buttons) cover(element, layout.buttons[button].hit, box);
  }

  /** It sets `aria-disabled`, because `disabled` would take a reader's focus off a button that is greyed out. */
  show(looks: Record<Button, ButtonLook>): void {
    for (const [button, element] of this.#buttons) {
      const greyed = looks[button] === 'greyed';
      if (greyed !== (element.getAttribute('aria-disabled') === 'true'))
        element.setAttribute('aria-disabled', String(greyed));
    }
  }
}
