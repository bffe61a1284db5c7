/** Calls back when the player turns to another window or tab, since releases are then never delivered. */
export function onAttentionLost(callback: () => void, signal: AbortSignal): void {
  window.addEventListener('blur', callback, { signal });
  document.addEventListener('visibilitychange', callback, { signal });
}
