import { COLOUR_NAMES } from '../../../palette/index.js';
import { find, make, tint } from '../dom.js';
import type { Store } from './store.js';

/** The palette's name and its 16 slots. Pressing one and then another swaps their colours. */
export function addSlots(store: Store): void {
  const help = find('#slot-help', HTMLElement);
  const keepOrder = find('#order input', HTMLInputElement);
  const group = find('#slots', HTMLElement);
  let held: number | undefined;

  const slots = COLOUR_NAMES.map((name, slot) => {
    const hex = make('code');
    const button = make('button', { type: 'button' }, make('i'), make('span', {}, name), ' ', hex);
    button.onclick = (): void => {
      press(slot);
    };
    return { button: group.appendChild(tint(button, slot)), hex };
  });

  function hold(slot?: number): void {
    held = slot;
    slots.forEach(({ button }, at) => (button.ariaPressed = String(at === slot)));
    help.textContent =
      slot === undefined ? 'Press two slots to swap them.' : `Swap ${COLOUR_NAMES[slot] ?? ''} with which slot?`;
  }

  function press(slot: number): void {
    const other = held;
    hold(other === undefined ? slot : undefined);
    if (other === undefined || other === slot) return;
    const { palette } = store.design;
    store.edit({ palette: palette.map((hex, at) => palette[at === slot ? other : at === other ? slot : at] ?? hex) });
    help.textContent = `Swapped ${COLOUR_NAMES[other] ?? ''} and ${COLOUR_NAMES[slot] ?? ''}.`;
  }

  group.onkeydown = ({ key }): void => {
    if (key === 'Escape') hold();
  };
  keepOrder.onchange = (): void => {
    const { orders } = store.design;
    if (orders) store.edit({ palette: keepOrder.checked ? orders.own : orders.fitted });
    showOrder();
  };
  function showOrder(): void {
    const { orders, palette } = store.design;
    find('#order', HTMLElement).hidden = !orders;
    keepOrder.checked = orders?.own.join() === palette.join();
  }

  store.watch(({ name, palette }) => {
    find('#palette-name', HTMLElement).textContent = name;
    slots.forEach(({ hex }, slot) => (hex.textContent = palette[slot] ?? ''));
    showOrder();
    hold();
  });
}
