-- A named copy of one planner's input. day is empty for a planner of the site.
CREATE TABLE scenarios (
  row_id INTEGER PRIMARY KEY AUTOINCREMENT,
  planner TEXT NOT NULL,
  day TEXT NOT NULL,
  name TEXT NOT NULL,
  UNIQUE (planner, name)
) STRICT;

-- rows is JSON: each row's id and cells.
CREATE TABLE scenario_tables (
  row_id INTEGER PRIMARY KEY AUTOINCREMENT,
  scenario INTEGER NOT NULL REFERENCES scenarios (row_id),
  table_name TEXT NOT NULL,
  rows TEXT NOT NULL,
  UNIQUE (scenario, table_name)
) STRICT;

-- Known by what was planned, so that a result is never shown for an input that has changed. The rest is JSON.
CREATE TABLE trials (
  planner TEXT NOT NULL,
  input_sha256 TEXT NOT NULL,
  options TEXT NOT NULL,
  outcome TEXT NOT NULL,
  file TEXT,
  PRIMARY KEY (planner, input_sha256)
) STRICT;

-- points is JSON: each value and its outcome.
CREATE TABLE sweeps (
  row_id INTEGER PRIMARY KEY AUTOINCREMENT,
  planner TEXT NOT NULL,
  day TEXT NOT NULL,
  target TEXT NOT NULL,
  created_at TEXT NOT NULL,
  points TEXT NOT NULL
) STRICT;
