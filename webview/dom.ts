export type Child = Node | string | null | undefined | false;

/** Strings become text nodes, never markup. */
export function h(
  tag: string,
  attributes: Record<string, string | undefined> = {},
  ...children: Child[]
): HTMLElement {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes))
    if (value !== undefined) element.setAttribute(name, value);
  fill(element, ...children);
  return element;
}

export function fill(element: Element, ...children: Child[]): void {
  element.replaceChildren(...children.filter((child): child is Node | string => Boolean(child)));
}

export function setText(element: Element, text: string): void {
  if (element.textContent !== text) element.textContent = text;
}

/**
 * For the project's own SVG, whose text was escaped when it was written. It is decoration: its
 * container says what it shows.
 */
export function svgElement(markup: string): Element {
  const svg = document.importNode(
    new DOMParser().parseFromString(markup, 'image/svg+xml').documentElement,
    true,
  );
  svg.setAttribute('aria-hidden', 'true');
  return svg;
}

export function link(text: string, onClick: () => void, label?: string): HTMLElement {
  const element = h('button', { type: 'button', class: 'link', 'aria-label': label }, text);
  element.addEventListener('click', onClick);
  return element;
}

/** Tries for a few frames, since a fold that was just opened takes that long to fill. */
export function focusOption(name: string, frames = 20): void {
  const control = document.querySelector<HTMLElement>(`[data-option="${name}"]`);
  (control?.querySelector<HTMLElement>('vscode-dropdown, vscode-checkbox') ?? control)?.focus();
  if (frames > 0 && !control?.matches(':focus-within'))
    requestAnimationFrame(() => focusOption(name, frames - 1));
}
