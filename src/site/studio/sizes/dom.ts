/** Finds the element of sizes.html with a `data-part`. */
export type Find = <Tag extends keyof HTMLElementTagNameMap = 'div'>(
  part: string,
  tag?: Tag,
) => HTMLElementTagNameMap[Tag];

export function finderIn(root: Element): Find {
  return <Tag extends keyof HTMLElementTagNameMap>(part: string, tag?: Tag) =>
    root.querySelector(`${tag ?? ''}[data-part="${part}"]`) as HTMLElementTagNameMap[Tag];
}

/** Hands numbers to the style sheet as custom properties. */
export function setNumbers(element: HTMLElement, numbers: Record<string, number>): void {
  for (const [name, value] of Object.entries(numbers)) element.style.setProperty(`--${name}`, String(value));
}
