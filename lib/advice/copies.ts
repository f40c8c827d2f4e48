// Weighs the signs of a copy against the rest of the project: a copy is unlike its neighbours.
import { groupBy } from '../base/counts';
import { copiedFolderOf, hasOtherOwners, isNamedAsRelease, isOwnBanner, type Licences } from '../origin/copied';
import { dottedExtensionOf, reachOf, type Reach } from './cover';
import type { Member, Survey } from './survey';

/** So many wrongly indented lines are another style, though no one setting describes it. */
const MANY_LINES = 10;
/** The share of a folder's indented files that must be in another style. */
const SHARE_OF_FOLDER = 1 / 3;

function isInOtherStyle(survey: Survey, member: Member): boolean {
  const mismatches = survey.verdictOn(member)?.mismatches ?? [];
  return (
    mismatches.some(({ aspect, isFirm }) => isFirm && aspect !== 'charset') ||
    survey.findingsOf(member, {}, 'indentation') >= MANY_LINES
  );
}

/** These signs need no other style beside them. */
function isPlainlyNotOurs(survey: Survey, member: Member): boolean {
  const traits = survey.findingsOf(member) > 0 ? survey.traitsOf(member) : undefined;
  return (
    traits !== undefined && (traits.looksGenerated || (isNamedAsRelease(member.name) && traits.banner !== undefined))
  );
}

function styleOf(survey: Survey, member: Member): string {
  const { end_of_line: ending, indent_style: style, indent_size: size } = survey.traitsOf(member)?.style ?? {};
  return style === undefined ? '' : `${ending} ${style} ${size}`;
}

/** What most files of a type have is the project's own, be it a banner or a style. */
function createCustomTest(survey: Survey): (member: Member, others: Set<Member>) => boolean {
  const byType = groupBy(survey.members, dottedExtensionOf);
  const known = new Map<string, { banners: Map<string, Member[]>; styles: Map<string, Member[]>; files: number }>();
  return (member, suspects) => {
    const type = dottedExtensionOf(member);
    let customs = known.get(type);
    if (!customs) {
      const files = (byType.get(type) ?? []).filter((other) => survey.traitsOf(other));
      const own = files.filter((other) => !suspects.has(other) && styleOf(survey, other) !== '');
      const banners = groupBy(files, (other) => survey.traitsOf(other)?.banner ?? '');
      known.set(
        type,
        (customs = { banners, styles: groupBy(own, (other) => styleOf(survey, other)), files: files.length }),
      );
    }
    const { banner } = survey.traitsOf(member) ?? {};
    const withBanner = banner === undefined ? [] : (customs.banners.get(banner) ?? []);
    const inStyle = customs.styles.get(styleOf(survey, member))?.length ?? 0;
    const isOwnStyle = inStyle > 0 && [...customs.styles.values()].every(({ length }) => length <= inStyle);
    return isOwnStyle || isOwnBanner(withBanner.length, customs.files);
  };
}

/** The folders and files that look copied or written by a tool. */
export function findCopies(survey: Survey, licences: Licences): Reach[] {
  const asked = survey.members.filter((member) => member.isAskedAbout && survey.verdictOn(member));
  const folders = groupBy(asked, ({ name }) => copiedFolderOf(name, licences) ?? '');
  const reaches: Reach[] = [];
  const hasSign = (member: Member): boolean => survey.traitsOf(member)?.looksCopied === true;
  const odd = new Set(asked.filter((member) => isInOtherStyle(survey, member)));
  const suspects = new Set([...odd].filter((member) => hasSign(member) || copiedFolderOf(member.name, licences)));
  const isCustom = createCustomTest(survey);
  const unlike = new Set([...suspects].filter((member) => !isCustom(member, suspects)));
  for (const [folder, members] of folders) {
    const strangers = members.filter((member) => unlike.has(member));
    const indented = (): number => members.filter((member) => styleOf(survey, member) !== '').length;
    const isUnlike = (): boolean => strangers.length > 0 && strangers.length >= SHARE_OF_FOLDER * indented();
    const hasFindings = members.some((member) => survey.findingsOf(member) > 0);
    if (
      folder !== '' &&
      hasFindings &&
      (/generated\/$/i.test(folder) || isUnlike() || hasOtherOwners(folder, licences))
    ) {
      reaches.push({ folder, members });
      continue;
    }
    for (const member of members) {
      if ((unlike.has(member) && hasSign(member)) || isPlainlyNotOurs(survey, member)) reaches.push(reachOf(member));
    }
  }
  return reaches;
}
