// A tab that VS Code has not handed back yet is known by its title alone, so no two may share one.

/** Whether `title` is `plain`, or that with something added to tell it apart. */
export const isFormOf = (plain: string, title: string): boolean =>
  title === plain || title.startsWith(`${plain} (`);

export function distinctTitle(plain: string, folder: string, taken: string[]): string {
  let title = plain;
  for (let tries = 1; taken.includes(title); tries++)
    title = `${plain} (${folder}${tries > 1 ? ` ${tries}` : ''})`;
  return title;
}
