/** What browsers count as a gesture differs, so listen for them all. */
export const GESTURES = ['pointerdown', 'pointerup', 'touchend', 'keydown', 'click'];

let context: AudioContext | undefined;

/** The page's one AudioContext. It sleeps in a hidden tab, and any gesture wakes it: a call or an app switch stops it. */
export function sharedAudio(): AudioContext {
  if (context) return context;
  const made = new AudioContext();
  const follow = (): void => {
    if (document.hidden) void made.suspend();
    else if (made.state !== 'running') made.resume().catch(() => undefined);
  };
  for (const gesture of GESTURES) window.addEventListener(gesture, follow, { capture: true, passive: true });
  document.addEventListener('visibilitychange', follow);
  return (context = made);
}
