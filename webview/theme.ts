import type { Palette } from '../src/figures/palette';

let current: Palette | null = null;

function readPalette(): Palette {
  const style = getComputedStyle(document.documentElement);
  const variable = (name: string): string => style.getPropertyValue(`--vscode-${name}`).trim();
  const { classList } = document.body;
  const [ink, background] = [variable('editor-foreground'), variable('editor-background')];
  const faded = (share: number): string => `color-mix(in srgb, ${ink} ${share}%, ${background})`;
  // Light high contrast carries the class of dark high contrast too.
  const dark =
    !classList.contains('vscode-light') && !classList.contains('vscode-high-contrast-light');
  return {
    background,
    ink,
    muted: faded(72),
    grid: faded(classList.contains('vscode-high-contrast') ? 35 : 14),
    font: variable('font-family'),
    dark,
  };
}

export const palette = (): Palette => (current ??= readPalette());

export function onThemeChange(redraw: () => void): void {
  const observer = new MutationObserver(() => {
    const before = JSON.stringify(current);
    current = readPalette();
    if (JSON.stringify(current) !== before) redraw();
  });
  observer.observe(document.body, { attributeFilter: ['class'] });
  observer.observe(document.documentElement, { attributeFilter: ['style'] });
}
