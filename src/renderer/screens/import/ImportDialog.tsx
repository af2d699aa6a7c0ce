import './import.css';
import { Modal, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useCoreEach } from '../../api/queries.ts';
import { useText } from '../../app/text.ts';
import { useWorkspace } from '../../app/workspace.ts';
import { useFocusGivenBack } from '../../components/useFocusGivenBack.ts';
import { Chooser, Reading } from './Chooser.tsx';
import { Preview } from './Preview.tsx';
import { Report } from './Report.tsx';
import type { Importer } from './useImport.ts';

interface Props {
  importer: Importer;
  onClose: () => void;
}

export function ImportDialog({ importer, onClose }: Props): ReactNode {
  const t = useText();
  useFocusGivenBack();
  const { state } = importer;
  const { scenario } = useWorkspace();
  const [target] = useCoreEach('import.target', scenario === undefined ? [] : [{ scenario }]) ?? [];
  const stage = state.step === 'done' ? 'done' : 'title';
  const isPreview = state.step === 'previewing';

  function close(): void {
    importer.reset();
    onClose();
  }

  return (
    <Modal
      opened
      onClose={close}
      // A stray click or key must not throw corrections away.
      closeOnClickOutside={!isPreview}
      closeOnEscape={!isPreview}
      size={isPreview ? '100%' : 'lg'}
      xOffset={20}
      yOffset={isPreview ? 16 : undefined}
      classNames={isPreview ? { content: 'import-window', body: 'fill column' } : undefined}
      title={
        target ? (
          <>
            {t(`preview.scenario.${stage}`, { name: target.name })}
            <Text component="span" display="block" size="sm" c="dimmed">
              {t('preview.scenario.only')}
            </Text>
          </>
        ) : (
          t(`import.${stage}`)
        )
      }
      closeButtonProps={{ 'aria-label': t('app.close') }}
    >
      {state.step === 'choosing' && <Chooser faults={state.faults} onChoose={importer.start} />}
      {state.step === 'reading' && <Reading progress={state.progress} onCancel={importer.reset} />}
      {isPreview && <Preview key={state.draft} {...state} importer={importer} />}
      {state.step === 'done' && <Report report={state.report} onClose={close} />}
    </Modal>
  );
}
