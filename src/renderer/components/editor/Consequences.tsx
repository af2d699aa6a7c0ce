import type { ReactNode } from 'react';
import type { Consequence } from '../../../contract/tables.ts';
import type { Translate } from '../../../core/text/message.ts';
import { useText } from '../../app/text.ts';
import { Notice } from '../Notice.tsx';

const MOST_NAMED = 8;

/** The first few of `count` names. */
export function someOf(names: string[], count: number, t: Translate): string {
  const named = names.slice(0, MOST_NAMED);
  const more = count > named.length ? [t('app.editor.andMore', { count: count - named.length })] : [];
  return [...named.map((value) => t('format.plain', { value })), ...more].join(t('format.separator'));
}

function textOf({ kind, table, setting, count, value, examples }: Consequence, t: Translate): string {
  if (setting) return t('app.consequence.setting', { setting: t(`setting.${setting}.label`), value });
  const named = someOf(examples, kind === 'goes' ? count : examples.length, t);
  const key = table !== 'tariffs' && (kind === 'emptyZone' || kind === 'leftZone') ? (`${kind}Rows` as const) : kind;
  return t(`app.consequence.${key}`, { table: t(`table.${table}.label`), count, value, examples: named });
}

interface Props {
  all: Consequence[];
  actionsOf?: (consequence: Consequence) => [label: string, onClick: () => void][];
}

/** What a change does to other tables. */
export function Consequences({ all, actionsOf }: Props): ReactNode {
  const t = useText();
  if (all.length === 0) return null;
  return (
    <div className="consequences">
      {all.slice(0, MOST_NAMED).map((consequence, index) => (
        <Notice key={index} actions={actionsOf?.(consequence)}>
          {textOf(consequence, t)}
        </Notice>
      ))}
      {all.length > MOST_NAMED && <Notice>{t('app.editor.andMore', { count: all.length - MOST_NAMED })}</Notice>}
    </div>
  );
}
