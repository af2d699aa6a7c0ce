import { parseArgs } from 'node:util';

const flags = {
  method: { type: 'string' },
  day: { type: 'string' },
  'time-limit': { type: 'string' },
  iterations: { type: 'string' },
  seed: { type: 'string' },
  threads: { type: 'string' },
  set: { type: 'string', multiple: true },
  map: { type: 'string', multiple: true },
  decimal: { type: 'string' },
  dates: { type: 'string' },
  overnight: { type: 'string' },
  'fill-down': { type: 'string' },
  coordinates: { type: 'string', multiple: true },
  encoding: { type: 'string' },
  json: { type: 'string' },
  statistics: { type: 'string' },
  xlsx: { type: 'string' },
  sheets: { type: 'string' },
  paper: { type: 'string' },
  'two-sided': { type: 'boolean' },
  'all-sheets': { type: 'boolean' },
  sweep: { type: 'string' },
  from: { type: 'string' },
  plan: { type: 'string' },
  'data-dir': { type: 'string' },
  port: { type: 'string' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
} as const;

type Parsed = ReturnType<typeof parseArgs<{ options: typeof flags; allowPositionals: true }>>;
export type Flags = Parsed['values'];

export function parseArguments(args: string[]): Parsed {
  return parseArgs({ args, options: flags, allowPositionals: true });
}

export const EXIT = { complete: 0, failure: 1, badInput: 2, incomplete: 3 } as const;

export const HELP = `Dockplan plans the day of a logistics site.

Usage:
  dockplan [--data-dir DIR]                     open the app
  dockplan serve [--data-dir DIR] [--port N]    serve the app to a browser on this machine
  dockplan PLANNER INPUT... [options]           plan from files
  dockplan day INPUT... [options]               milk runs, picking and doors, feeding each other
  dockplan check PLANNER INPUT... --plan FILE   list the rules that a plan file breaks
  dockplan template PLANNER FILE.xlsx           write a workbook to fill in, with example rows

Planners and their methods:
  milkrun   collect from suppliers, load the trucks, deliver   auto, ges, mip
  picking   batch orders, route pickers, fill the shuttles     auto, mip, benders, benders-pareto
  doors     give each truck a cross-dock door and a time       auto, mip
  floor     place the retailers on the cross-dock floor        auto, mogwo, nsga2, mip
  network   choose cross-docks, and the routes in and out      auto, pso, mip

An INPUT is a workbook, a CSV file or a folder of them. A later input replaces an earlier
one's table of the same kind; settings merge by key.

Options:
  --method NAME          default: auto
  --day DATE             the day to plan, as 2027-03-21; default: the earliest in the input
  --time-limit SECONDS   default: 10. Ctrl-C stops sooner and keeps the best plan so far
  --iterations N         stop by work done instead, so that the run can be repeated exactly
  --seed N               default: 1
  --threads N            default: the machine's cores
  --set KEY=VALUE        override a setting; repeatable
  --sweep NAME=A,B,...   also plan for each value of a setting, a table.column or the method;
                         x1.2 multiplies and +2 adds
  --from PLAN.json       add what is new in the input to this plan, and leave the rest in place
  --map HEADER=COLUMN    say what a column holds, or with SHEET=TABLE a sheet; repeatable
  --decimal MARK         point, comma or slash, where a column leaves 1,250 in doubt
  --dates ORDER          dmy or mdy, where a column leaves 03/04 in doubt
  --overnight yes|no     whether a time long before the one it follows is the next day's
  --fill-down yes|no     whether an empty order, supplier or the like is the one above
  --coordinates ID=WHAT  keep, swap or drop a place's doubtful coordinates; without ID=, all
  --encoding NAME        of text and Excel 95, such as windows-1251; default: by their content
  --json FILE            write the plan file; - is standard output
  --statistics FILE      write where each solver process spent its time, as JSON
  --xlsx FILE            write the plan as a workbook
  --sheets FILE.html     write the printable sheets
  --all-sheets           write every sheet that the planner has, and not just its usual ones
  --paper a4|letter      their paper; default: a4
  --two-sided            start each sheet on a new leaf
  -h, --help             show this text
  -v, --version          show the version

Exit status: 0 a complete plan; 1 a failure of Dockplan; 2 bad input or usage;
3 something could not be planned, or check found a broken rule.
`;
