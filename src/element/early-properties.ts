/** A property set before the tag was defined hides the class's setter. This passes each one through it. */
export function adoptEarlyProperties(element: HTMLElement, prototype: object): void {
  for (const [name, value] of Object.entries(element)) {
    if (!Object.hasOwn(prototype, name)) continue;
    Reflect.deleteProperty(element, name);
    try {
      Reflect.set(element, name, value);
    } catch (error) {
      // One bad value must not keep the case from starting.
      reportError(error);
    }
  }
}
