import { Button, FileButton, Group, Input } from '@mantine/core';
import type { ReactNode } from 'react';
import { refuse } from '../../../core/fault.ts';
import { isEmbeddedPicture } from '../../../core/tables/sheet-settings.ts';
import { showError } from '../../api/actions.ts';
import { useText } from '../../app/text.ts';

/** Pixels: the space on a sheet at some 400 dots an inch. */
const LARGEST = { width: 384, height: 256 };

interface Props {
  label: string;
  description: string;
  value: string;
  onChange: (value: string) => void;
}

export function LogoField({ value, onChange, ...field }: Props): ReactNode {
  const t = useText();
  return (
    <Input.Wrapper {...field}>
      <Group gap="xs" mt={4}>
        {isEmbeddedPicture(value) && <img src={value} alt={field.label} height={40} style={{ background: '#fff' }} />}
        <FileButton
          key={value}
          accept="image/*"
          onChange={(file) => void (file && shrunk(file).then(onChange, showError))}
        >
          {(props) => (
            <Button {...props} size="xs" variant="default">
              {t('app.settings.chooseLogo')}
            </Button>
          )}
        </FileButton>
        {value && (
          <Button size="xs" variant="subtle" onClick={() => onChange('')}>
            {t('app.settings.removeLogo')}
          </Button>
        )}
      </Group>
    </Input.Wrapper>
  );
}

async function shrunk(file: File): Promise<string> {
  const picture = await createImageBitmap(file).catch(() => refuse('app.settings.notPicture'));
  const scale = Math.min(1, LARGEST.width / picture.width, LARGEST.height / picture.height);
  const canvas = document.createElement('canvas');
  [canvas.width, canvas.height] = [picture.width, picture.height].map((size) => Math.ceil(size * scale));
  canvas.getContext('2d')?.drawImage(picture, 0, 0, canvas.width, canvas.height);
  return canvas.toDataURL('image/png');
}
