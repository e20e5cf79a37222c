// What the angles could be measured from: a target, the direction of home, sunrise or sunset.
import type { Choice, ReadOptions } from '../../options/read-options';
import { samplesOf } from '../columns/profile';
import { UNKNOWN_PLACE } from '../frame/derived-names';
import type { Frame } from '../frame/frame';
import { isOrigin, placeIn, stampIn } from '../roles/derived-angles';
import { angleCard } from './angle-cards';
import { distinctChoices } from './derived-columns';
import type { AngleCard } from './setup';
import { withoutPlace } from './sun-fields';

const choiceOf = (name: string, detail: string, relativeTo = name): Choice => ({
  label: name,
  detail,
  options: { relativeTo },
});

export function originCards(frame: Frame, drawn: number[], options: ReadOptions): AngleCard[] {
  const columns = frame.columns.filter(isOrigin);
  const stamp = stampIn(frame);
  const events = ['sunrise', 'sunset'].filter(
    (event) => !columns.some(({ label }) => label.toLowerCase().includes(event)),
  );
  const inUse = options.relativeTo && withoutPlace(options.relativeTo);
  const choices = distinctChoices([
    ...columns.map((column) => choiceOf(column.name, samplesOf(column))),
    ...(stamp ? events : []).map((event) =>
      choiceOf(
        event,
        'Computed for each day',
        `${event}(${stamp?.name},${placeIn(frame) ?? UNKNOWN_PLACE})`,
      ),
    ),
    ...(inUse ? [choiceOf(inUse, '')] : []),
  ]);
  return choices
    .flatMap((choice) =>
      angleCard(frame, drawn, choice, options, [String(choice.options.relativeTo)]),
    )
    .map((card) => ({ ...card, isChosen: card.options.relativeTo === inUse }));
}
