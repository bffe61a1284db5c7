/** Exit statuses, the same for every command. */
export const Exit = { ok: 0, found: 1, couldNotRun: 2 } as const;

export function printJson(value: unknown): void {
  console.log(JSON.stringify(value, undefined, 2));
}
