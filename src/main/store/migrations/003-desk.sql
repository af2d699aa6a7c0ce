ALTER TABLE vehicle_types ADD COLUMN max_shift_min REAL;
ALTER TABLE vehicle_types ADD COLUMN break_after_min REAL;
ALTER TABLE vehicle_types ADD COLUMN break_min REAL;
ALTER TABLE vehicle_types ADD COLUMN front_axle_m REAL;
ALTER TABLE vehicle_types ADD COLUMN rear_axle_m REAL;
ALTER TABLE vehicle_types ADD COLUMN front_axle_kg REAL;
ALTER TABLE vehicle_types ADD COLUMN rear_axle_kg REAL;
ALTER TABLE vehicle_types ADD COLUMN front_empty_kg REAL;
ALTER TABLE vehicle_types ADD COLUMN rear_empty_kg REAL;

CREATE TABLE fleet_trucks (
  row_id INTEGER PRIMARY KEY AUTOINCREMENT,
  id TEXT NOT NULL UNIQUE,
  plate TEXT NOT NULL,
  vehicle_type TEXT NOT NULL REFERENCES vehicle_types (id) ON UPDATE CASCADE,
  available INTEGER,
  away_from TEXT,
  away_until TEXT
) STRICT;

CREATE TABLE drivers (
  row_id INTEGER PRIMARY KEY AUTOINCREMENT,
  id TEXT NOT NULL UNIQUE,
  name TEXT NOT NULL,
  phone TEXT,
  vehicle_type TEXT REFERENCES vehicle_types (id) ON UPDATE CASCADE,
  truck TEXT REFERENCES fleet_trucks (id) ON UPDATE CASCADE,
  available INTEGER,
  away_from TEXT,
  away_until TEXT
) STRICT;

-- JSON: the figures by which days are compared.
ALTER TABLE plans ADD COLUMN figures TEXT NOT NULL DEFAULT '{}';
-- Equal for two plans whose sheets say the same.
ALTER TABLE plans ADD COLUMN sheets_sha256 TEXT NOT NULL DEFAULT '';
-- In the table these lie behind the plan file, which the history would have to read through for every day.
CREATE INDEX plan_summaries ON plans (id, created_at, figures, sheets_sha256);

-- A plan never changes. An edit saves a new one and points the day's draft at it, and undo points it back.
CREATE TABLE drafts (
  row_id INTEGER PRIMARY KEY AUTOINCREMENT,
  planner TEXT NOT NULL,
  day TEXT NOT NULL,
  plan INTEGER NOT NULL REFERENCES plans (id),
  UNIQUE (planner, day)
) STRICT;
INSERT INTO drafts (planner, day, plan) SELECT planner, day, max(id) FROM plans GROUP BY planner, day;

CREATE TABLE releases (
  planner TEXT NOT NULL,
  day TEXT NOT NULL,
  revision INTEGER NOT NULL,
  plan INTEGER NOT NULL REFERENCES plans (id),
  released_at TEXT NOT NULL,
  PRIMARY KEY (planner, day, revision)
) STRICT;
