/** Times of day are minutes from the planning day's midnight. Days are `YYYY-MM-DD`. */

export const MINUTES_A_DAY = 1440;
const MS_A_DAY = 86_400_000;

const twoDigits = (value: number): string => String(value).padStart(2, '0');

/** Reads `H:MM` or `H:MM:SS`. Hours past 23 are the next day. */
export function parseClock(text: string): number | null {
  const match = /^(\d{1,3}):([0-5]\d)(?::([0-5]\d))?$/.exec(text);
  return match ? Number(match[1]) * 60 + Number(match[2]) + Number(match[3] ?? 0) / 60 : null;
}

/** The form that `parseClock` reads. */
export function exactClock(minutes: number): string {
  const seconds = Math.round(minutes * 60);
  const clock = `${twoDigits(Math.floor(seconds / 3600))}:${twoDigits(Math.floor(seconds / 60) % 60)}`;
  return seconds % 60 === 0 ? clock : `${clock}:${twoDigits(seconds % 60)}`;
}

/** As a wall clock shows it, to the minute: 30:15 is `06:15+1`. */
export function wallClock(minutes: number): string {
  const rounded = Math.round(minutes);
  const days = Math.floor(rounded / MINUTES_A_DAY);
  return exactClock(rounded - days * MINUTES_A_DAY) + (days > 0 ? `+${days}` : '');
}

export function isDay(text: string): boolean {
  const instant = /^\d{4}-\d\d-\d\d$/.test(text) ? Date.parse(text) : NaN;
  return !Number.isNaN(instant) && new Date(instant).toISOString().startsWith(text);
}

export function addDays(day: string, days: number): string {
  return new Date(Date.parse(day) + days * MS_A_DAY).toISOString().slice(0, 10);
}

export function daysBetween(from: string, to: string): number {
  return Math.round((Date.parse(to) - Date.parse(from)) / MS_A_DAY);
}

/** On this computer's clock. */
export function dayOf(moment: Date): string {
  return `${moment.getFullYear()}-${twoDigits(moment.getMonth() + 1)}-${twoDigits(moment.getDate())}`;
}

export const today = (): string => dayOf(new Date());

export function minuteOfDay(): number {
  const now = new Date();
  return now.getHours() * 60 + now.getMinutes();
}
