import { useEffect, useRef, useState } from 'react';
import {
  checkSize,
  type Corrections,
  type CreatedRow,
  type ImportPreview,
  type ImportProgress,
  type ImportReport,
  NO_CORRECTIONS,
  type Removal,
} from '../../../contract/import.ts';
import type { Direction } from '../../../contract/undo.ts';
import { sum } from '../../../core/collections.ts';
import { combineCorrections, type SheetCorrection } from '../../../core/correction.ts';
import { type Fault, InputError } from '../../../core/fault.ts';
import type { Message } from '../../../core/text/message.ts';
import { act, base64Of, showError } from '../../api/actions.ts';
import { bridge, call } from '../../api/bridge.ts';
import type { Workspace } from '../../app/workspace.ts';

export type ImportState =
  | { step: 'choosing'; faults?: Fault[] }
  | { step: 'reading'; progress?: ImportProgress }
  | { step: 'previewing'; preview: ImportPreview; draft: number; removal: Removal; canUndo: boolean; isBusy: boolean }
  | { step: 'done'; report: ImportReport };

export interface Importer {
  state: ImportState;
  start: (files: File[]) => void;
  /** `rows` are created with it. */
  correct: (sheet: number, correction: SheetCorrection, rows?: CreatedRow[]) => void;
  create: (rows: CreatedRow[]) => void;
  forget: (aliases: string[]) => void;
  setRemoval: (removal: Partial<Removal>) => void;
  /** Undoes or redoes a correction, and returns what it was. */
  take: (direction: Direction) => Message | undefined;
  commit: () => void;
  reset: () => void;
}

interface Wishes extends Removal {
  draft: number;
  corrections: Corrections;
}

export function useImport({ day, setDay, scenario }: Workspace): Importer {
  const [state, setState] = useState<ImportState>({ step: 'choosing' });
  // One correction may follow another before the page is drawn again.
  const wishes = useRef<Wishes>({ draft: 0, mode: 'merge', corrections: NO_CORRECTIONS });
  const steps = useRef<Record<Direction, { label: Message; wishes: Wishes }[]>>({ undo: [], redo: [] });
  const turns = useRef(0);
  const isCommitting = useRef(false);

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
    setState((old) => (old.step === 'previewing' ? { ...old, removal: wishes.current, isBusy: true } : old));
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
    return {
      step: 'previewing',
      draft: wishes.current.draft,
      removal: wishes.current,
      canUndo: steps.current.undo.length > 0,
      isBusy: false,
      preview: await call('import.preview', { ...wishes.current, day, scenario }),
    };
  }

  function wish(label: Message, change: Partial<Wishes>): void {
    steps.current = { undo: [...steps.current.undo, { label, wishes: wishes.current }], redo: [] };
    wishes.current = { ...wishes.current, ...change };
    run(previewed);
  }

  function amend(label: Message, change: Partial<Corrections>): void {
    wish(label, { corrections: { ...wishes.current.corrections, ...change } });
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
        steps.current = { undo: [], redo: [] };
        return previewed();
      });
    },
    correct(sheet, correction, rows = []) {
      const { sheets, created } = wishes.current.corrections;
      const shown = state.step === 'previewing' ? state.preview.sheets[sheet] : undefined;
      // Matches to one table's columns mean nothing in another.
      const earlier = correction.table ? { ...sheets[sheet], columns: {} } : (sheets[sheet] ?? {});
      amend(
        { key: 'preview.step.correct', params: { sheet: shown?.sheet ?? shown?.file ?? '' } },
        { sheets: { ...sheets, [sheet]: combineCorrections(earlier, correction) }, created: [...created, ...rows] },
      );
    },
    create: (rows) =>
      amend({ key: 'preview.step.create' }, { created: [...wishes.current.corrections.created, ...rows] }),
    forget: (keys) =>
      amend({ key: 'preview.step.forget' }, { forgotten: [...(wishes.current.corrections.forgotten ?? []), ...keys] }),
    setRemoval: (removal) => wish({ key: 'preview.step.remove' }, removal),
    take(direction) {
      const step = isCommitting.current ? undefined : steps.current[direction].pop();
      if (!step) return undefined;
      steps.current[direction === 'undo' ? 'redo' : 'undo'].push({ label: step.label, wishes: wishes.current });
      wishes.current = step.wishes;
      run(previewed);
      return step.label;
    },
    commit: () =>
      run(async () => {
        isCommitting.current = true;
        const report = await call('import.commit', { ...wishes.current, day, scenario }).catch(showError);
        isCommitting.current = false;
        if (!report) return previewed();
        if (scenario === undefined && report.days.length > 0 && !report.days.includes(day)) setDay(report.days[0]);
        return { step: 'done', report };
      }),
    reset() {
      turns.current++;
      setState({ step: 'choosing' });
      act('import.close', {});
    },
  };
}
