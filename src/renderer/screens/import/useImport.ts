import { useState } from 'react';
import type { ImportMode, ImportReport } from '../../../domain/import-api.ts';
import { type Fault, fileError, InputError } from '../../../domain/fault.ts';
import { showError } from '../../api/actions.ts';
import { call } from '../../api/bridge.ts';
import type { Workspace } from '../../app/workspace.ts';

export type ImportState =
  | { step: 'choosing' | 'reading' }
  | { step: 'refused'; faults: Fault[] }
  | { step: 'done'; report: ImportReport };

export interface Importer {
  state: ImportState;
  mode: ImportMode;
  setMode: (mode: ImportMode) => void;
  start: (files: File[]) => void;
  reset: () => void;
}

export function useImport({ day, setDay }: Workspace): Importer {
  const [state, setState] = useState<ImportState>({ step: 'choosing' });
  const [mode, setMode] = useState<ImportMode>('merge');

  async function run(chosen: File[]): Promise<void> {
    setState({ step: 'reading' });
    try {
      const files = await Promise.all(chosen.map(async (file) => ({ name: file.name, base64: await base64Of(file) })));
      const report = await call('import.files', { day, mode, files });
      if (report.days.length > 0 && !report.days.includes(day)) setDay(report.days[0]);
      setState({ step: 'done', report });
    } catch (error) {
      if (error instanceof InputError) return setState({ step: 'refused', faults: error.faults });
      setState({ step: 'choosing' });
      showError(error);
    }
  }

  function reset(): void {
    setState({ step: 'choosing' });
    setMode('merge');
  }

  return { state, mode, setMode, reset, start: (files) => void (files.length > 0 && run(files)) };
}

/** The page sends a file's bytes, never its path. */
function base64Of(file: File): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.addEventListener('load', () => resolve((reader.result as string).split(';base64,')[1] ?? ''));
    reader.addEventListener('error', () => reject(fileError(file.name, 'fault.cannotRead', reader.error)));
    reader.readAsDataURL(file);
  });
}
