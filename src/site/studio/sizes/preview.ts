import { defaultSkin } from '../../../layout/skin.js';
import { hookPicture } from '../../../preview/hook-picture.js';
import { ALL_UP } from '../../../preview/paint-case.js';
import type { Picture } from '../../../render/index.js';
import { CaseRenderer } from '../../../render/index.js';

export interface Preview {
  show(picture: Pick<Picture, 'box' | 'layout' | 'theme' | 'palette'>): void;
  dispose(): void;
}

/** Draws the case round a still of Hook. Where there is no WebGL2 it says so, and the figures still work. */
export function previewIn(parent: HTMLElement): Preview | undefined {
  let view: CaseRenderer;
  try {
    view = new CaseRenderer(parent);
  } catch (error) {
    parent.removeAttribute('role');
    parent.removeAttribute('aria-label');
    parent.textContent = (error as Error).message;
    return undefined;
  }
  const gameImage = { width: 128, height: 128, pixels: hookPicture() };
  return {
    show(picture): void {
      view.show({ ...picture, gameImage, skin: defaultSkin, looks: ALL_UP, icons: {} });
    },
    dispose(): void {
      view.dispose();
    },
  };
}
