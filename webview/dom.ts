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

export function shape(
  tag: string,
  attributes: Record<string, string | number>,
  ...children: (Node | string)[]
): Element {
  const element = document.createElementNS('http://www.w3.org/2000/svg', tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, String(value));
  element.append(...children);
  return element;
}

export function fill(element: Element, ...children: Child[]): void {
  element.replaceChildren(...children.filter((child): child is Node | string => Boolean(child)));
}

export function setText(element: Element, text: string): void {
  if (element.textContent !== text) element.textContent = text;
}

/**
 * For the project's own SVG, whose text was escaped when it was written. The picture is decoration:
 * its container says what it shows.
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

/** A small button for saving or copying the figure or table that it stands beside. */
export const action = (text: string, onClick: () => void, label?: string): HTMLElement =>
  Object.assign(link(text, onClick, label), { className: 'action' });

const FOCUSABLE =
  'input, button, summary, vscode-button, vscode-checkbox, vscode-dropdown, vscode-text-field';

/** Tries for a few frames, since the toolkit's controls take that long to be ready. */
export function focusIn(element: Element | null | undefined, frames = 20): void {
  const control = element?.matches(FOCUSABLE)
    ? element
    : element?.querySelector(`:is(${FOCUSABLE}):not([hidden])`);
  (control as HTMLElement | null | undefined)?.focus();
  if (frames > 0 && control && !element?.matches(':focus-within'))
    requestAnimationFrame(() => focusIn(element, frames - 1));
}

export const controlOf = (option: string): HTMLElement | null =>
  document.querySelector(`[data-option~="${option}"]`);

const identityOf = (element: Element): string =>
  [
    element.closest('[id]')?.id,
    element.tagName,
    element.getAttribute('aria-label') ?? element.textContent,
  ].join();

/** The focus goes back to the element's successor, or if that has none, to `fallback`. */
export function keepingPlace(redraw: () => void, fallback: () => Element | null): void {
  const [focused, top] = [document.hasFocus() ? document.activeElement : null, scrollY];
  const identity = focused && identityOf(focused);
  redraw();
  scrollTo(0, top);
  if (!focused || focused === document.activeElement) return;
  requestAnimationFrame(() => {
    const successor = [...document.querySelectorAll(`${FOCUSABLE}, vscode-panel-tab`)].find(
      (element) => identityOf(element) === identity && element.checkVisibility(),
    );
    ((successor ?? fallback()) as HTMLElement | null)?.focus({ preventScroll: true });
  });
}
