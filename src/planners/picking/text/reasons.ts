import { englishWith } from '../../../core/text/i18n.ts';
import { pickingText } from './en.ts';

/** For the reasons that a plan file gives in words. */
export const inEnglish = englishWith({ picking: pickingText });
