// Size containment and absolute positions keep the element's size from ever depending on its canvas.
const STYLES = `
:host { display: block; position: relative; contain: size; contain-intrinsic-size: 480px 480px; min-width: 0; min-height: 0 }
:host([hidden]) { display: none }
.padding { position: absolute; inset: 0; padding: inherit; writing-mode: horizontal-tb }
.surface {
  position: relative; height: 100%; touch-action: none; user-select: none;
  -webkit-user-select: none; -webkit-touch-callout: none; -webkit-tap-highlight-color: transparent
}
canvas { position: absolute; inset: 0; width: 100%; height: 100%; image-rendering: pixelated; pointer-events: none }
p {
  position: absolute; inset: 0; margin: 0; padding: 1em; display: grid; place-content: safe center; overflow: auto;
  overflow-wrap: anywhere; text-align: center; font: 16px/1.4 system-ui, sans-serif; color: #fff1e8; background: #1d2b53
}`;

/** The element's insides. */
export interface Shadow {
  /** Holds the canvas, and takes focus and pointers. It is exactly the element's content box. */
  surface: HTMLElement;
  /** Covers the case with a message, or uncovers it. */
  showMessage(text: string | undefined): void;
}

/** Styles go in through the CSSOM, which a strict Content Security Policy allows. */
export function createShadow(host: HTMLElement): Shadow {
  const root = host.attachShadow({ mode: 'open', delegatesFocus: true });
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(STYLES);
  root.adoptedStyleSheets = [sheet];

  const padding = root.appendChild(document.createElement('div'));
  padding.className = 'padding';
  const surface = padding.appendChild(document.createElement('div'));
  surface.className = 'surface';
  surface.tabIndex = 0;
  const message = document.createElement('p');
  message.setAttribute('role', 'alert');

  return {
    surface,
    showMessage(text): void {
      if (text === undefined) message.remove();
      else surface.appendChild(message).textContent = text;
    },
  };
}
