import { commonPersian } from '../../core/text/fa/index.ts';
import { choices, commonSettings, commonTables } from '../../core/text/fa/tables.ts';
import { daySettingTexts, dayText } from '../day/text/fa.ts';
import { doorsChoices, doorsSettingTexts, doorsTableTexts, doorsText } from '../doors/text/fa.ts';
import { floorChoices, floorSettingTexts, floorTableTexts, floorText } from '../floor/text/fa.ts';
import { milkrunChoices, milkrunSettingTexts, milkrunTableTexts } from '../milkrun/text/fa-tables.ts';
import { milkrunText } from '../milkrun/text/fa.ts';
import { networkSettings, networkTables, networkText } from '../network/text/fa.ts';
import { pickingChoices, pickingSettingTexts, pickingTableTexts } from '../picking/text/fa-tables.ts';
import { pickingText } from '../picking/text/fa.ts';

export const persian = {
  ...commonPersian,
  milkrun: milkrunText,
  picking: pickingText,
  doors: doorsText,
  floor: floorText,
  network: networkText,
  day: dayText,
  screen: {
    ...commonPersian.app.screen,
    milkrun: milkrunText.title,
    picking: pickingText.title,
    doors: doorsText.title,
    floor: floorText.title,
    network: networkText.title,
  },
  table: {
    ...commonTables,
    ...milkrunTableTexts,
    ...pickingTableTexts,
    ...doorsTableTexts,
    ...floorTableTexts,
    ...networkTables,
  },
  setting: {
    ...commonSettings,
    ...daySettingTexts,
    ...milkrunSettingTexts,
    ...pickingSettingTexts,
    ...doorsSettingTexts,
    ...floorSettingTexts,
    ...networkSettings,
  },
  choice: { ...choices, ...milkrunChoices, ...pickingChoices, ...doorsChoices, ...floorChoices },
};
