import { mkdir, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { fileError } from '../../core/fault.ts';

export async function writeOutput(file: string, content: string | Buffer): Promise<void> {
  try {
    await mkdir(path.dirname(file), { recursive: true });
    await writeFile(file, content);
  } catch (error) {
    throw fileError(file, 'fault.cannotWrite', error);
  }
}
