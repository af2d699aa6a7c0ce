import './connection-notice.css';
import { type ReactNode, useSyncExternalStore } from 'react';
import { connection } from '../api/bridge.ts';
import { useText } from './text.ts';

/** Stays, above any dialog, for as long as the server does not answer. */
export function ConnectionNotice(): ReactNode {
  const t = useText();
  const isLost = useSyncExternalStore(connection.subscribe, connection.isLost);
  if (!isLost) return null;
  return (
    <div className="connection-notice" role="alert">
      {t('desktop.connection.lost')}
    </div>
  );
}
