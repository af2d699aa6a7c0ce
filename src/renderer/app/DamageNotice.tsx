import type { ReactNode } from 'react';
import { act } from '../api/actions.ts';
import { useCore } from '../api/queries.ts';
import { Notice } from '../components/Notice.tsx';
import { useText } from './text.ts';

/** For an empty site: says so if that is because its file was damaged or missing. */
export function DamageNotice(): ReactNode {
  const t = useText();
  const damage = useCore('backups.list', {})?.damage;
  if (!damage) return null;
  const { keptAt, isMissing, lastGood } = damage;
  return (
    <Notice
      actions={
        lastGood
          ? [[t('backup.restoreLast', { at: lastGood.at }), () => act('backups.restore', { name: lastGood.name })]]
          : []
      }
    >
      {isMissing ? t('backup.missing') : t('backup.damage', { file: keptAt })} {!lastGood && t('backup.noGoodBackup')}
    </Notice>
  );
}
