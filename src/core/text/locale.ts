/** How words, dates and numbers are shown. */
export interface Locale {
  language: 'en' | 'fa';
  calendar: 'gregorian' | 'jalali';
  digits: 'latin' | 'persian';
  currency: string | null;
}

export const DEFAULT_LOCALE: Locale = { language: 'en', calendar: 'gregorian', digits: 'latin', currency: null };

export const directionOf = ({ language }: Locale): 'ltr' | 'rtl' => (language === 'fa' ? 'rtl' : 'ltr');
