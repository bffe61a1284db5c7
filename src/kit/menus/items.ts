import { clamp } from '../../layout/geometry.js';

/** A text, or a way to get it if it can change, as it does with the language. */
export type Label = string | (() => string);

/** A row of a list or a cell of a grid. Any object of this shape will do. */
export interface MenuItem {
  /** Tells a skin how to draw it. */
  readonly kind: string;
  /** Gives the item's text. */
  label(): string;
  /** False greys it out. It still takes the focus, so that it can be read. Default: enabled. */
  enabled?(): boolean;
  /** Its value in words. Default: it has no value to read out. */
  valueText?(): string;
  /** Its value from 0 to 1, for a skin to draw. Default: none. */
  share?(): number;
  /** What `a` or a tap does. Default: nothing. */
  choose?(): void;
  /** Whether left (-1) or right (1) would change the value. Default: both would. */
  canAdjust?(step: -1 | 1): boolean;
  /** What left and right do. Default: nothing. */
  adjust?(step: -1 | 1): void;
  /** Goes to the value nearest a share from 0 to 1, and says whether that changed it. Default: it cannot be dragged. */
  slide?(share: number): boolean;
}

/** How a menu item reads and changes its value. */
export interface Binding<Value> {
  /** Gives the current value. */
  get: () => Value;
  /** Stores a new value. */
  set: (value: Value) => void;
  /** The value in words. Default: `on` or `off` for a toggle, and otherwise `String(value)`. */
  text?: (value: Value) => string;
}

const reader = (label: Label): (() => string) => (typeof label === 'string' ? (): string => label : label);

/** An item that calls `choose` on `a` or a tap. By default it is always enabled. */
export function button(label: Label, choose: () => void, enabled?: () => boolean): MenuItem {
  return { kind: 'button', label: reader(label), choose, enabled };
}

/** An on-off item. `a` flips it, left turns it off, and right turns it on. */
export function toggle(
  label: Label,
  { get, set, text = (on): string => (on ? 'on' : 'off') }: Binding<boolean>,
): MenuItem {
  const flip = (): void => {
    set(!get());
  };
  return {
    kind: 'toggle',
    label: reader(label),
    valueText: () => text(get()),
    share: () => Number(get()),
    choose: flip,
    canAdjust: (step) => get() !== step > 0,
    adjust: flip,
  };
}

/** An item whose value is a whole number from 0 to `max`. */
export function slider(label: Label, max: number, { get, set, text = String }: Binding<number>): MenuItem {
  if (!Number.isInteger(max) || max < 1)
    throw new RangeError(`A slider's max must be a whole number from 1, not ${max}`);
  const within = (value: number): number => clamp(Math.round(value), 0, max);
  return {
    kind: 'slider',
    label: reader(label),
    valueText: () => text(get()),
    share: () => within(get()) / max,
    canAdjust: (step) => within(get() + step) !== get(),
    adjust(step): void {
      set(within(get() + step));
    },
    slide(share): boolean {
      const value = within(share * max);
      if (value === get()) return false;
      set(value);
      return true;
    },
  };
}

/** An item with one of several values. Left and right step through them and wrap round, and `a` gives the next. */
export function choice<Value>(
  label: Label,
  values: readonly Value[],
  { get, set, text = String }: Binding<Value>,
): MenuItem {
  const adjust = (step = 1): void => {
    const index = values.indexOf(get());
    set(values.at(index < 0 ? 0 : (index + step) % values.length) as Value);
  };
  return {
    kind: 'choice',
    label: reader(label),
    enabled: () => values.length > 1,
    valueText: () => text(get()),
    choose: adjust,
    adjust,
  };
}
