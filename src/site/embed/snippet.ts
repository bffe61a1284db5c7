const SOURCES = import.meta.glob<string>('../../../examples/*/{index.html,main.*}', {
  query: '?raw',
  import: 'default',
  eager: true,
});

/** Strings, a tag's opening bracket, its name, and keywords, in that order. Enough for our own few lines. */
const TOKEN = /('[^']*'|"[^"]*"|`[^`]*`)|(<\/?)([a-zA-Z][\w-]*)|(\b(?:import|from|const|let|if|function|return)\b)/;
const TOKEN_CLASSES = ['', 'string', '', 'tag', 'keyword'];

/** An example's file; of a page, only what is in its body. */
function sourceOf(path: string): string {
  const source = SOURCES[`../../../examples/${path}`];
  if (source === undefined) throw new Error(`There is no examples/${path}.`);
  const body = /<body>(.*)<\/body>/s.exec(source)?.[1];
  return (body?.replace(/^ {4}/gm, '') ?? source).trim();
}

function highlight(source: string): Node[] {
  return source.split(TOKEN).flatMap((text: string | undefined, index) => {
    const className = TOKEN_CLASSES[index % TOKEN_CLASSES.length];
    return text ? Object.assign(document.createElement('span'), { className, textContent: text }) : [];
  });
}

/** Shows a file of an example with a copy button. Returns a function that changes the theme in it. */
export function addSnippet(parent: Element, example: string, file: string): (theme: string) => void {
  const snippet = document.querySelector<HTMLTemplateElement>('#snippet')?.content.cloneNode(true);
  if (!(snippet instanceof DocumentFragment)) throw new Error('The page has no snippet template.');
  const part = (selector: string): Element => {
    const element = snippet.querySelector(selector);
    if (!element) throw new Error(`The snippet template has no ${selector}.`);
    return element;
  };
  const [code, status, button] = [part('code'), part('[role=status]'), part('button')];
  const source = sourceOf(`${example}/${file}`);
  part('.name').textContent = file;
  part('pre').classList.toggle('markup', file.endsWith('.html'));
  part('pre').setAttribute('aria-label', `${file} of the ${example} example`);
  button.setAttribute('aria-label', `Copy ${file} of the ${example} example`);
  code.append(...highlight(source));

  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(code.textContent);
      status.textContent = 'Copied';
    } catch {
      // There is no clipboard over plain HTTP, or without permission.
      getSelection()?.selectAllChildren(code);
      status.textContent = 'Selected: copy it now';
    }
  }
  button.addEventListener('click', () => void copy());
  parent.append(snippet);

  return (theme): void => {
    status.textContent = '';
    code.replaceChildren(...highlight(source.replace(/theme="[^"]*"/, `theme="${theme}"`)));
  };
}
