import type { Mount } from './mount.js';

export async function takeScreenshot(mount: Mount | undefined, withCase: boolean): Promise<Blob> {
  // A case that was only just added is measured at the end of the next frame.
  for (let frames = 0; frames < 2 && mount && !mount.layout && !document.hidden; frames++) {
    await new Promise(requestAnimationFrame);
  }
  const png = await mount?.screenshot(withCase);
  if (!png) throw new Error('<pocket-case>: no screenshot, since the case is not on a page or has no size');
  return png;
}
