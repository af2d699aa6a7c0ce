/** Writes docs/tables.md from the table declarations. With --check, fails if the page is out of date instead. */
import { readFileSync, writeFileSync } from 'node:fs';
import { writeCell } from '../src/core/tables/cells.ts';
import { type Column, namedColumns, type Table } from '../src/core/tables/declare.ts';
import { allSettings, allTables } from '../src/planners/all/tables.ts';

const PAGE = 'docs/tables.md';

const INTRODUCTION = `# Tables

<!-- Written by \`npm run docs:tables\` from the declarations in src/core and src/planners. -->

A table is a sheet of a workbook or a CSV file; [Importing](importing.md) says how it is recognised.
Columns in **bold** are required, and unknown columns are ignored. Ids are text. A time is \`H:MM\` or \`H:MM:SS\`
from the planning day's midnight, so \`30:15\` is the next morning. A flag is \`yes\` or \`no\`.
A list has a bar, a comma or a semicolon between its items.

## Legs

A leg from a place to itself is free and instant. For any other, the first of these that exists counts. Nothing is rounded.

| Of a leg | Comes from |
| --- | --- |
| Length | Its row in \`distances\`; the opposite row; the straight line between \`x_km\`, \`y_km\`; the great circle (radius 6371 km) times \`detour_factor\` |
| Time | \`minutes\` of that row; length over the vehicle's speed |
| Cost | The tariff for the two places; for the opposite direction; for their zones; for those the other way; length times \`cost_per_km\` |
`;

const code = (name: string): string => `\`${name}\``;

function valuesOf(column: Column): string {
  const { kind, choices, references, isList, isWeekdays, min, max, above } = column;
  if (isWeekdays) return 'weekdays';
  if (choices) return choices.map(code).join(', ');
  if (references) return `${isList ? 'list of ids' : namedColumns(column).join(' or ')} in ${code(references)}`;
  if (isList) return 'list';
  const limits = Object.entries({ '>': above, '≥': min, '≤': max }).filter(([, limit]) => limit !== undefined);
  return [kind, limits.map((limit) => limit.join(' ')).join(', ')].join(' ').trim();
}

function columnsTable(heading: string, columns: Table['columns']): string {
  const rows = Object.entries(columns).map(([name, column]) => {
    const cells = [
      column.required ? `**${code(name)}**` : code(name),
      valuesOf(column),
      writeCell(column, column.default),
      column.help,
    ];
    return `| ${cells.join(' | ')} |`;
  });
  return [`| ${heading} | Values | If empty | Meaning |`, '| --- | --- | --- | --- |', ...rows].join('\n');
}

/** The English and Persian headers that the importer builds on. */
function headersList(columns: Table['columns']): string {
  const lines = Object.entries(columns).flatMap(([name, { synonyms = [], guesses = [], total, ticks = {} }]) => {
    const groups = {
      '': synonyms,
      'as a guess: ': guesses,
      "from the row's total: ": total?.synonyms ?? [],
      'as yes or no: ': Object.values(ticks).flat(),
    };
    const listed = Object.entries(groups).flatMap(([lead, words]) => (words.length > 0 ? lead + words.join(', ') : []));
    return listed.length > 0 ? `- ${code(name)}: ${listed.join('; ')}` : [];
  });
  return `<details><summary>Other headers</summary>\n\n${lines.join('\n')}\n\n</details>`;
}

function section({ name, help, key, scope, together = [], either = [], requires = [], columns }: Table): string {
  const rules = [
    key.length > 0 && `No two rows${scope === 'day' ? ' of one day' : ''} have the same ${key.map(code).join(', ')}.`,
    ...either.map((group) => `Fill at least one of ${group.map(code).join(', ')}.`),
    ...together.map((group) => `Fill all or none of ${group.map(code).join(', ')}.`),
    ...requires.map(([column, other]) => `${code(column)} needs ${code(other)}.`),
  ];
  const keys = name === 'settings' ? `\n${columnsTable('Key', allSettings)}\n` : '';
  return `## ${code(name)}\n\n${[help, ...rules].filter(Boolean).join(' ')}\n\n${columnsTable('Column', columns)}\n\n${headersList(columns)}\n${keys}`;
}

const text = [INTRODUCTION, ...allTables.map(section)].join('\n');
if (!process.argv.includes('--check')) writeFileSync(PAGE, text);
else if (readFileSync(PAGE, 'utf8') !== text) {
  console.error(`${PAGE} is out of date. Run: npm run docs:tables`);
  process.exitCode = 1;
}
