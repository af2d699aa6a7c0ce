/** What follows a click: errors are shown, files reach the user. */
import { notifications } from '@mantine/notifications';
import type { Delivery, Method, RequestOf } from '../../domain/api.ts';
import { describeError } from '../../domain/fault.ts';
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

export function exportFile<Name extends 'export.plan' | 'export.table' | 'export.template' | 'scenarios.export'>(
  method: Name,
  request: RequestOf<Name>,
): void {
  call(method, request).then(deliver, showError);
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
