/** What a plan's sheets say, read off the very elements that are printed. A sheet has changed when this has. */
import { type FunctionComponent, isValidElement, type PropsWithChildren, type ReactNode } from 'react';
import type { SheetChanges } from '../../contract/desk.ts';
import type { SheetEntry } from '../../core/desk.ts';
import { chosenOf, type Planned } from '../../core/planner.ts';
import { pagesOf } from '../../core/sheets/Sheet.tsx';
import { inEnglish } from '../../planners/all/english.ts';
import { contentsOf } from '../../planners/all/sheets.ts';
import { plannerNamed } from '../../planners/index.ts';

/** By the sheet's id. */
export type Wording = Map<string, { sheet: SheetEntry; text: string }>;

/** Without the stamps of a version, and in one language, so that neither makes a sheet a changed one. */
export function wordingOf({ file, input }: Planned): Wording {
  const planner = plannerNamed(file.planner);
  const sheets = planner.desk.sheets(planner.buildProblem(input), chosenOf({ file, input }));
  const request = { file, input, only: sheets.map(({ id }) => id), t: inEnglish };
  const texts = new Map(
    contentsOf(request).flatMap(
      (content) =>
        content.cutOuts?.map((id, at) => [id, textOf(content.blocks[at].node)] as const) ?? [
          [content.id, textOf(pagesOf(content, request))] as const,
        ],
    ),
  );
  return new Map(sheets.map((sheet) => [sheet.id, { sheet, text: texts.get(sheet.id) ?? '' }]));
}

export function sheetChanges(before: Wording, after: Wording): SheetChanges {
  return {
    reprint: [...after].flatMap(([id, { sheet, text }]) => (before.get(id)?.text === text ? [] : sheet)),
    withdrawn: [...before].flatMap(([id, { sheet }]) => (after.has(id) ? [] : sheet)),
  };
}

/** Sheets are static, so a component is a plain function of its props. */
function textOf(root: ReactNode): string {
  const words: (string | number)[] = [];
  function read(node: unknown): void {
    if (Array.isArray(node)) node.forEach(read);
    else if (isValidElement<PropsWithChildren>(node))
      read(typeof node.type === 'function' ? (node.type as FunctionComponent)(node.props) : node.props.children);
    else if (typeof node === 'number' || (typeof node === 'string' && node !== '')) words.push(node);
  }
  read(root);
  return words.join('\n');
}
