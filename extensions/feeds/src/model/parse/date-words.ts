import { fold } from '@shared/text/wording';

const ZONES: [hours: number, names: string][] = [
  [0, 'z ut utc gmt wet'], [1, 'bst cet met mez west wat'], [2, 'cest mest mesz eet sast cat'], [3, 'eest msk eat'], [4, 'msd'], [5, 'pkt'],
  [5.5, 'ist'], [7, 'ict wib'], [8, 'hkt sgt awst pht myt'], [9, 'jst kst'], [9.5, 'acst'], [10, 'aest'], [10.5, 'acdt'], [11, 'aedt'],
  [12, 'nzst'], [13, 'nzdt'], [-2, 'brst'], [-2.5, 'ndt'], [-3, 'adt brt art'], [-3.5, 'nst'], [-4, 'edt ast at'], [-5, 'est cdt et'],
  [-6, 'cst mdt ct'], [-7, 'mst pdt mt'], [-8, 'pst akdt pt'], [-9, 'akst'], [-10, 'hst'],
];

/** Minutes east of UTC. Of a name with several meanings, the one of RFC 822 or else the commonest. */
export const ZONE_MINUTES = new Map(ZONES.flatMap(([hours, names]) => names.split(' ').map((name) => [name, hours * 60])));

const ENGLISH = 'january february march april may june july august september october november december'.split(' ');
const LANGUAGES = 'de fr es it pt nl sv da nb pl ru uk el hu tr ro cs id fi'.split(' ');
const OTHER_ABBREVIATIONS: [name: string, month: number][] = [['mrz', 3], ['maerz', 3], ['janner', 1]];

let foreignMonths: [name: string, month: number][] | undefined;

/** Servers often write dates in their own language. The names come from the platform, on first need. */
function foreignNames(): [name: string, month: number][] {
  const styles: Intl.DateTimeFormatOptions[] = [{ month: 'long' }, { month: 'long', day: 'numeric' }, { month: 'short' }];
  return foreignMonths ??= OTHER_ABBREVIATIONS.concat(LANGUAGES.flatMap((language) => styles.flatMap((style) => {
    const format = new Intl.DateTimeFormat(language, { ...style, timeZone: 'UTC' });
    return ENGLISH.map((_, index): [string, number] => {
      const name = format.formatToParts(Date.UTC(2001, index, 15)).find(({ type }) => type === 'month')?.value ?? '';
      return [fold(name).replace('.', ''), index + 1];
    });
  })));
}

/** From 1 to 12 for a folded name or its first three or more letters. */
export function monthNamed(word: string): number | undefined {
  if (word.length < 3) return undefined;
  const english = ENGLISH.findIndex((name) => name.startsWith(word));
  if (english >= 0) return english + 1;
  const months = new Set(foreignNames().filter(([name]) => name.startsWith(word)).map(([, month]) => month));
  return months.size === 1 ? [...months][0] : undefined;
}
