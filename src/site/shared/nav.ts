const PAGES = { Play: '', Studio: 'studio/', Embed: 'embed/' };

/** Puts the site's navigation first in the page. `root` is the relative way from this page to the site's top. */
export function addNav(current: keyof typeof PAGES, root: string): void {
  const nav = document.createElement('nav');
  nav.className = 'site-nav';
  nav.setAttribute('aria-label', 'Site');
  Object.assign(nav.appendChild(document.createElement('span')), { className: 'pixel', textContent: 'pocketcase' });
  for (const [name, path] of Object.entries(PAGES)) {
    const link = Object.assign(document.createElement('a'), { href: root + path, textContent: name, className: 'key' });
    if (name === current) link.setAttribute('aria-current', 'page');
    nav.append(link);
  }
  document.body.prepend(nav);
}
