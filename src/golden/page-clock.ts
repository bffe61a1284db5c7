/** A page's time, which passes only when the runner says so. */
export interface PageClock {
  /** Moves on by a sixtieth of a second: timers that fall due, then frame callbacks. */
  tick(): void;
  /** Waits until the browser has really laid out and painted. */
  painted(): Promise<void>;
  /** Whether a tick would run anything, now or later. */
  busy(): boolean;
  /** Messages of the cases' `error` events. */
  errors: string[];
}

export interface Clocked {
  pocketcaseClock: PageClock;
}

/** Runs in each frame before the page's own scripts, so it can use nothing from outside its body. */
export function stopTheClock(seed: number, storage: Record<string, string>): void {
  type Job = { at: number; run: () => void; every?: number };
  const EPOCH = Date.UTC(2024, 0, 1, 12);
  const timers = new Map<number, Job>();
  const frameCallbacks = new Map<number, FrameRequestCallback>();
  const realFrame = requestAnimationFrame.bind(window);
  let [now, ticks, lastId] = [0, 0, 0];

  const guarded = (run: () => void): void => {
    try {
      run();
    } catch (error) {
      reportError(error);
    }
  };
  const schedule =
    (repeats: boolean) =>
    (handler: unknown, delay: unknown = 0, ...values: unknown[]): number => {
      // At least a millisecond, so that a timer which sets itself again lets time pass.
      const wait = Math.max(1, Number(delay) || 0);
      const run = (): unknown => typeof handler === 'function' && Reflect.apply(handler, window, values);
      timers.set(++lastId, { at: now + wait, run, every: repeats ? wait : undefined });
      return lastId;
    };
  const nextDue = (until: number): [number, Job] | undefined =>
    [...timers].filter(([, job]) => job.at <= until).sort(([, a], [, b]) => a.at - b.at)[0];
  // A window does not list the frames in its shadow roots, where a case keeps a game's page.
  const windowsInside = (): (Window | null | undefined)[] => [
    ...Array.from({ length: window.length }, (_, index) => window[index]),
    ...[...document.querySelectorAll('pocket-case')].map(
      (element) => element.shadowRoot?.querySelector('iframe')?.contentWindow,
    ),
  ];
  const clocksInside = (): PageClock[] =>
    windowsInside().flatMap((inner) => {
      try {
        return (inner as Partial<Clocked> | undefined)?.pocketcaseClock ?? [];
      } catch {
        // A frame from another origin keeps its stopped clock.
        return [];
      }
    });

  const clock: PageClock = {
    errors: [],
    busy: () => timers.size + frameCallbacks.size > 0,
    painted: () =>
      new Promise((done) =>
        realFrame(() =>
          realFrame(() => {
            done();
          }),
        ),
      ),
    tick(): void {
      const until = (++ticks * 1000) / 60;
      for (let due = nextDue(until); due; due = nextDue(until)) {
        const [id, job] = due;
        now = job.at;
        if (job.every) job.at += job.every;
        else timers.delete(id);
        guarded(job.run);
      }
      now = until;
      for (const [id, callback] of [...frameCallbacks]) {
        if (frameCallbacks.delete(id)) guarded(callback.bind(window, now));
      }
      for (const inner of clocksInside()) inner.tick();
    },
  };

  // This is the Mulberry32 generator.
  Math.random = (): number => {
    seed = (seed + 0x6d2b79f5) | 0;
    let mixed = Math.imul(seed ^ (seed >>> 15), seed | 1);
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61);
    return ((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32;
  };
  crypto.getRandomValues = <Values extends ArrayBufferView>(values: Values): Values => {
    const bytes = new Uint8Array(values.buffer, values.byteOffset, values.byteLength);
    bytes.forEach((_, index) => (bytes[index] = Math.random() * 256));
    return values;
  };
  crypto.randomUUID = (): ReturnType<Crypto['randomUUID']> => {
    const hex = (digits: number): string =>
      Array.from({ length: digits }, () => Math.floor(Math.random() * 16).toString(16)).join('');
    return `${hex(8)}-${hex(4)}-4${hex(3)}-8${hex(3)}-${hex(12)}`;
  };
  performance.now = (): number => now;
  Date.now = (): number => EPOCH + Math.floor(now);
  Object.assign(window, {
    pocketcaseClock: clock,
    Date: new Proxy(Date, {
      construct: (real, values, made): object =>
        Reflect.construct(real, values.length > 0 ? values : [Date.now()], made) as object,
      apply: (real): string => new real(Date.now()).toString(),
    }),
    setTimeout: schedule(false),
    setInterval: schedule(true),
    clearTimeout: (id: number) => timers.delete(id),
    clearInterval: (id: number) => timers.delete(id),
    requestAnimationFrame: (callback: FrameRequestCallback) => (frameCallbacks.set(++lastId, callback), lastId),
    cancelAnimationFrame: (id: number) => frameCallbacks.delete(id),
  });
  // Sound runs on the device's own clock, which would reach the picture through a level meter or a game timed by music.
  Object.defineProperties(AudioContext.prototype, {
    state: { value: 'suspended' },
    currentTime: { get: () => now / 1000 },
  });
  const silence =
    (level: number) =>
    (samples: Float32Array | Uint8Array): unknown =>
      samples.fill(level);
  Object.assign(AnalyserNode.prototype, {
    getFloatTimeDomainData: silence(0),
    getByteTimeDomainData: silence(128),
    getFloatFrequencyData: silence(-Infinity),
    getByteFrequencyData: silence(0),
  });
  Object.defineProperties(navigator, { language: { value: 'en-US' }, languages: { value: ['en-US'] } });
  const noteError = ({ target, message }: ErrorEvent): void => {
    if ((target as Element | null)?.localName === 'pocket-case') clock.errors.push(message);
  };
  window.addEventListener('error', noteError, true);
  if (window === top) for (const [key, value] of Object.entries(storage)) localStorage.setItem(key, value);
}
