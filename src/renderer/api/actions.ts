/** What follows a click: errors are shown, files reach the user. */
import { notifications } from '@mantine/notifications';
import type { Delivery, Method, RequestOf, Responses } from '../../contract/api.ts';
import { describeError, fileError } from '../../core/fault.ts';
import { minuteOfDay, today } from '../../core/time.ts';
import { translate } from '../app/text.ts';
import { call } from './bridge.ts';

export function showError(error: unknown): void {
  const message = describeError(error, translate);
  notifications.show({
    id: message,
    color: 'red',
    title: translate('app.notDone'),
    message,
    autoClose: 12_000,
    className: 'lines',
  });
}

/** A call whose result shows up through the queries. */
export function act<Name extends Method>(method: Name, request: RequestOf<Name>): void {
  call(method, request).catch(showError);
}

type Exporting = { [Name in Method]: Responses[Name] extends Delivery ? Name : never }[Method];

export function exportFile<Name extends Exporting>(method: Name, request: RequestOf<Name>): void {
  call(method, request).then(deliver, showError);
}

/** The page sends a file's bytes, never its path. */
export function base64Of(file: File): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.addEventListener('load', () => resolve((reader.result as string).split(';base64,')[1] ?? ''));
    reader.addEventListener('error', () => reject(fileError(file.name, 'fault.cannotRead', reader.error)));
    reader.readAsDataURL(file);
  });
}

export function deliver(delivery: Delivery): void {
  if (delivery.kind === 'saved')
    notifications.show({ color: 'green', message: translate('app.saved', { path: delivery.path }) });
  if (delivery.kind !== 'download') return;
  const link = document.createElement('a');
  link.download = delivery.name;
  link.href = `data:application/octet-stream;base64,${delivery.base64}`;
  link.click();
}

/** Released plans of today keep what is under way. */
export function planDay(day: string, isUpdate: boolean, options: RequestOf<'day.plan'>['options'] = {}): void {
  act('day.plan', { day, options, isUpdate, now: day === today() ? minuteOfDay() : undefined });
}
