let sending = false;

/** Whether the event now being dispatched is one that a case made for its game. No case may take those as input. */
export function isSending(): boolean {
  return sending;
}

/** Dispatches an event with fields that its constructor would drop or round. False if a listener cancelled it. */
export function send(target: EventTarget, event: Event, fields: object): boolean {
  for (const [name, value] of Object.entries(fields)) Object.defineProperty(event, name, { value: value as unknown });
  const before = sending;
  sending = true;
  const allowed = target.dispatchEvent(event);
  sending = before;
  return allowed;
}

/** Like real input, these reach listeners on the canvas, the document and the window. */
export const LIKE_REAL = { bubbles: true, cancelable: true, composed: true };
