/** Makes text safe between tags and in quoted attributes, in HTML and in XML. */
export function escapeMarkup(text: string): string {
  // XML forbids most control characters even when they are escaped.
  return text.replace(/[^\P{Cc}\t\n\r]/gu, '\uFFFD').replace(/[&<>"']/g, (mark) => `&#${mark.charCodeAt(0)};`);
}
