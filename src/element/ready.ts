/** A promise, and the means to settle it. */
export interface Ready {
  promise: Promise<void>;
  resolve: () => void;
  reject: (error: unknown) => void;
}

export function createReady(): Ready {
  const ready = {} as Ready;
  ready.promise = new Promise((resolve, reject) => Object.assign(ready, { resolve, reject }));
  // Most pages never wait for it, and hear of a failure from the `error` event instead.
  ready.promise.catch(() => undefined);
  return ready;
}
