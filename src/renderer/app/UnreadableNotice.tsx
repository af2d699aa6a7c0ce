import { notifications } from '@mantine/notifications';
import { useEffect } from 'react';
import { NO_DAY } from '../../core/planner.ts';
import { useCore } from '../api/queries.ts';
import { useText } from './text.ts';

/** Names each draft that cannot be read, until it is replaced or the user closes the notice. */
export function UnreadableNotice(): null {
  const t = useText();
  const drafts = useCore('backups.unreadable', {});
  useEffect(() => {
    if (!drafts?.length) return undefined;
    const lines = drafts.map(({ planner, day }) =>
      t(day === NO_DAY ? 'backup.unreadable.site' : 'backup.unreadable.day', {
        planner: t(`screen.${planner}`),
        day,
      }),
    );
    const message = [...lines, t('backup.unreadable.advice')].join('\n');
    const id = notifications.show({ color: 'red', message, autoClose: false, className: 'lines' });
    return () => void notifications.hide(id);
  }, [drafts, t]);
  return null;
}
