/** In the import's preview: locations that a sheet knows only by their codes. */
import { type ReactNode, useState } from 'react';
import type { CreatedRow, SheetPreview } from '../../../contract/import.ts';
import type { SheetCorrection } from '../../../core/correction.ts';
import { storageLocationsTable } from '../../../planners/picking/tables.ts';
import { useText } from '../../app/text.ts';
import { Notice } from '../../components/Notice.tsx';
import { CodesDialog } from './CodesDialog.tsx';

interface Props {
  sheet: SheetPreview;
  onCorrect: (correction: SheetCorrection, rows: CreatedRow[]) => void;
}

export function CodesNotice({ sheet: { table, codes, codeRule }, onCorrect }: Props): ReactNode {
  const t = useText();
  const [isSplitting, setSplitting] = useState(false);
  const isList = table === storageLocationsTable.name;
  return (
    <>
      <Notice actions={[[t(isList ? 'picking.codes.split' : 'picking.codes.add'), () => setSplitting(true)]]}>
        {t(isList ? 'picking.codes.onlyCodes' : 'picking.codes.unknown', { count: codes.length, code: codes[0] })}
      </Notice>
      {isSplitting && (
        <CodesDialog
          codes={codes}
          earlier={codeRule}
          onConfirm={(rule, warehouse, locations) =>
            onCorrect({ codes: rule }, isList ? warehouse : [...warehouse, ...locations])
          }
          onClose={() => setSplitting(false)}
        />
      )}
    </>
  );
}
