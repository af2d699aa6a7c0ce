import { useEffect, useRef, useState } from 'react';
import { sum } from '../../../domain/collections.ts';
import { combined, type SheetCorrection } from '../../../domain/correction.ts';
import { type Fault, InputError } from '../../../domain/fault.ts';
import {
  type Corrections,
  type ImportMode,
  type ImportPreview,
  type ImportProgress,
  type ImportReport,
  NO_CORRECTIONS,
} from '../../../domain/import-api.ts';
import { checkSize } from '../../../domain/import-limits.ts';
import { act, base64Of, showError } from '../../api/actions.ts';
import { bridge, call } from '../../api/bridge.ts';
import type { Workspace } from '../../app/workspace.ts';

export type ImportState =
  | { step: 'choosing'; faults?: Fault[] }
  | { step: 'reading'; progress?: ImportProgress }
  | { step: 'previewing'; preview: ImportPreview; draft: number; mode: ImportMode; isBusy: boolean }
  | { step: 'done'; report: ImportReport };

export type CreatedRow = Corrections['created'][number];

export interface Importer {
  state: ImportState;
  start: (files: File[]) => void;
  correct: (sheet: number, correction: SheetCorrection) => void;
  create: (rows: CreatedRow[]) => void;
  setMode: (mode: ImportMode) => void;
  commit: () => void;
  reset: () => void;
}

interface Wishes {
  draft: number;
  mode: ImportMode;
  corrections: Corrections;
}

export function useImport({ day, setDay }: Workspace): Importer {
  const [state, setState] = useState<ImportState>({ step: 'choosing' });
  // One correction may follow another before the page is drawn again.
  const wishes = useRef<Wishes>({ draft: 0, mode: 'merge', corrections: NO_CORRECTIONS });
  const turns = useRef(0);

  useEffect(
    () =>
      bridge.subscribe((event) => {
        if (event.type === 'import')
          setState((old) => (old.step === 'reading' ? { ...old, progress: event.progress } : old));
      }),
    [],
  );

  /** Only the answer to the latest request is shown. */
  function run(work: (isLatest: () => boolean) => Promise<ImportState>): void {
    const turn = ++turns.current;
    const isLatest = (): boolean => turn === turns.current;
    setState((old) => (old.step === 'previewing' ? { ...old, mode: wishes.current.mode, isBusy: true } : old));
    work(isLatest).then(
      (next) => isLatest() && setState(next),
      (error: unknown) => {
        if (!isLatest()) return;
        setState({ step: 'choosing', faults: error instanceof InputError ? error.faults : undefined });
        if (!(error instanceof InputError)) showError(error);
      },
    );
  }

  async function previewed(): Promise<ImportState> {
    const { draft, mode } = wishes.current;
    return {
      step: 'previewing',
      draft,
      mode,
      isBusy: false,
      preview: await call('import.preview', { ...wishes.current, day }),
    };
  }

  function amend(change: Partial<Corrections>): void {
    wishes.current = { ...wishes.current, corrections: { ...wishes.current.corrections, ...change } };
    run(previewed);
  }

  return {
    state,
    start(chosen) {
      if (chosen.length === 0) return;
      setState({ step: 'reading' });
      run(async (isLatest) => {
        checkSize(
          chosen.map(({ name }) => name).join(', '),
          sum(chosen, ({ size }) => size),
        );
        const files = await Promise.all(
          chosen.map(async (file) => ({ name: file.name, base64: await base64Of(file) })),
        );
        if (!isLatest()) return { step: 'choosing' };
        wishes.current = { ...(await call('import.open', { files })), mode: 'merge', corrections: NO_CORRECTIONS };
        return previewed();
      });
    },
    correct(sheet, correction) {
      const { sheets } = wishes.current.corrections;
      // Matches to one table's columns mean nothing in another.
      const earlier = correction.table ? { ...sheets[sheet], columns: {} } : (sheets[sheet] ?? {});
      amend({ sheets: { ...sheets, [sheet]: combined(earlier, correction) } });
    },
    create: (rows) => amend({ created: [...wishes.current.corrections.created, ...rows] }),
    setMode(mode) {
      wishes.current = { ...wishes.current, mode };
      run(previewed);
    },
    commit: () =>
      run(async () => {
        const report = await call('import.commit', { ...wishes.current, day }).catch(showError);
        if (!report) return previewed();
        if (report.days.length > 0 && !report.days.includes(day)) setDay(report.days[0]);
        return { step: 'done', report };
      }),
    reset() {
      turns.current++;
      setState({ step: 'choosing' });
      act('import.close', {});
    },
  };
}
