import { h, type Child } from './dom';
import { keep, state } from './host';

/** Stays as the user left it. If `content` is a function, it is made when it is first opened. */
export function folded(
  key: string,
  title: Child,
  content: Child[] | (() => Child[]),
): HTMLDetailsElement {
  const details = h('details', {}, h('summary', {}, title)) as HTMLDetailsElement;
  const fillOnce = (): void => {
    if (details.childElementCount === 1 && (details.open || Array.isArray(content)))
      details.append(h('div', {}, ...(Array.isArray(content) ? content : content())));
  };
  details.open = state.unfolded.includes(key);
  fillOnce();
  details.addEventListener('toggle', () => {
    fillOnce();
    const others = state.unfolded.filter((other) => other !== key);
    if (details.open !== state.unfolded.includes(key))
      keep({ unfolded: details.open ? [...others, key] : others });
  });
  return details;
}
