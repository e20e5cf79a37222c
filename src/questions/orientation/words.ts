import { quoted, quotedList } from '../../text/phrases';
import { factorText, orAbsent, pText } from '../../wording/format-number';
import type { ClaimedGroup } from '../claim';
import { type Phrases, sentence } from '../phrases';
import type { OrientationClaim } from './claims';

/** An unclear direction is no proof of none. */
function unclearSentences(groups: ClaimedGroup[], say: Phrases): string[] {
  const unclear = groups.filter(
    ({ oriented, isMisshapen }) => oriented === 'unclear' && !isMisshapen,
  );
  const where = unclear.length === say.facts.groups.length ? '' : ` in ${say.names(unclear)}`;
  return unclear.length ? [`A weak preference${where} is not ruled out.`] : [];
}

function noneOriented({ unoriented }: OrientationClaim, say: Phrases): string[] {
  const { groups } = say.facts;
  const lacking = say.lacking(unoriented);
  const none = groups.length === 2 ? 'neither group' : `none of the ${groups.length} groups`;
  const [{ rayleighP, log10BayesFactorDirected: factor }] = unoriented;
  const lead =
    groups.length === 1
      ? sentence(
          `the ${say.angles} show no ${lacking}`,
          `Rayleigh ${pText(rayleighP)}`,
          `Bayes factor ${orAbsent(factor, factorText)}`,
        )
      : sentence(
          unoriented.length === groups.length
            ? `${none} shows a ${lacking}`
            : `${say.who(unoriented, 'shows', 'show')} no ${lacking}`,
        );
  return [lead, ...unclearSentences(unoriented, say)];
}

function oneOriented([group]: ClaimedGroup[], say: Phrases): string[] {
  const [finding, test] = [
    `${say.who([group], 'has', 'have')} a preferred ${say.noun}${say.allowing}`,
    `Rayleigh ${pText(group.orientedP ?? group.rayleighP)}`,
  ];
  return say.fitting(
    [sentence(`${finding}: ${say.meanOf(group, test)}`)],
    [sentence(finding, test), `The mean is ${say.meanOf(group)}.`],
  );
}

/** The “lesion” groups, or the “dose = 2” groups */
function levelPhrase({ factor, levels }: NonNullable<OrientationClaim['lostAt']>): string {
  return `the ${quotedList(levels.map((level) => (/\p{L}{2}/u.test(level) ? level : `${factor} = ${level}`)))} groups`;
}

function someOriented(
  { oriented, unoriented, lostAt, onCourse }: OrientationClaim,
  say: Phrases,
): string[] {
  const [one, more] = onCourse
    ? ['gathers', 'gather'].map((verb) => `${verb} around ${say.expected}`)
    : ['has', 'have'].map(
        (verb) => `${verb} ${say.facts.severalPeaked.length ? 'one' : 'a'} preferred ${say.noun}`,
      );
  const lacking = `no ${say.lacking(unoriented)}`;
  const isRest = oriented.length + unoriented.length === say.facts.groups.length;
  const form = ([mostOriented, mostLost]: number[]): string[] => {
    const others =
      unoriented.length > Math.max(1, mostLost)
        ? `${isRest ? `the other ${unoriented.length}` : `${unoriented.length} others`} show`
        : say.who(unoriented, 'shows', 'show');
    return [sentence(`${say.who(oriented, one, more, mostOriented)}, but ${others} ${lacking}`)];
  };
  const byLevel = lostAt
    ? [
        [
          sentence(
            `${levelPhrase(lostAt)} show ${lacking}, though the others ${onCourse ? more : 'have one'}`,
          ),
        ],
      ]
    : [];
  const alone =
    oriented.length === 1
      ? [
          `The mean ${say.noun} of ${quoted(oriented[0].name)} is ${say.meanOf(oriented[0])}, and no other can be compared with it.`,
        ]
      : [];
  return [
    ...say.fitting(
      ...byLevel,
      ...[
        [4, 4],
        [0, 4],
        [4, 0],
        [0, 0],
      ].map(form),
    ),
    ...alone,
    ...unclearSentences(unoriented, say),
  ];
}

export function wordOrientation(claim: OrientationClaim, say: Phrases): string[] {
  if (claim.oriented.length === 0) return noneOriented(claim, say);
  return claim.unoriented.length === 0
    ? oneOriented(claim.oriented, say)
    : someOriented(claim, say);
}
