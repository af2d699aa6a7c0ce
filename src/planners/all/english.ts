import { commonEnglish } from '../../core/text/en/index.ts';
import { englishWith } from '../../core/text/i18n.ts';
import { dayText } from '../day/text/en.ts';
import { doorsText } from '../doors/text/en.ts';
import { floorText } from '../floor/text/en.ts';
import { milkrunText } from '../milkrun/text/en.ts';
import { networkText } from '../network/text/en.ts';
import { pickingText } from '../picking/text/en.ts';
import { choiceText, settingText, tableText } from './table-texts.ts';

/** By screen. A planner's screen has the planner's name. */
const screenText = {
  ...commonEnglish.app.screen,
  milkrun: milkrunText.title,
  picking: pickingText.title,
  doors: doorsText.title,
  floor: floorText.title,
  network: networkText.title,
};

export type ScreenName = keyof typeof screenText;

export const english = {
  ...commonEnglish,
  milkrun: milkrunText,
  picking: pickingText,
  doors: doorsText,
  floor: floorText,
  network: networkText,
  day: dayText,
  screen: screenText,
  table: tableText,
  setting: settingText,
  choice: choiceText,
};

export const inEnglish = englishWith(english);
