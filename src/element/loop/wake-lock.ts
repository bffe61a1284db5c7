/** How long the screen stays on after a gamepad's last press, in milliseconds. */
const AWAKE_MS = 120_000;

/** Keeps the screen on during play by gamepad, whose presses the system does not count as use. */
export class WakeLock {
  readonly #realm: Window;
  #lock: Promise<WakeLockSentinel | undefined> | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(realm: Window) {
    this.#realm = realm;
  }

  renew(): void {
    const wakeLock = this.#realm.navigator.wakeLock as Navigator['wakeLock'] | undefined;
    // A frame's permissions policy, or a low battery, may refuse.
    this.#lock ??= wakeLock?.request('screen').catch(() => undefined);
    clearTimeout(this.#timer);
    this.#timer = setTimeout(this.release, AWAKE_MS);
  }

  readonly release = (): void => {
    clearTimeout(this.#timer);
    void this.#lock?.then((sentinel) => sentinel?.release());
    this.#lock = undefined;
  };
}
