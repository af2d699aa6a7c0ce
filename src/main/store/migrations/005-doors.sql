CREATE TABLE doors (
  row_id INTEGER PRIMARY KEY AUTOINCREMENT,
  id TEXT NOT NULL UNIQUE,
  mode TEXT,
  x_m REAL,
  y_m REAL
) STRICT;

CREATE TABLE door_times (
  row_id INTEGER PRIMARY KEY AUTOINCREMENT,
  "from" TEXT NOT NULL REFERENCES doors (id) ON UPDATE CASCADE,
  "to" TEXT NOT NULL REFERENCES doors (id) ON UPDATE CASCADE,
  minutes REAL NOT NULL,
  UNIQUE ("from", "to")
) STRICT;
CREATE INDEX door_times_to ON door_times ("to");

CREATE TABLE dock_trucks (
  row_id INTEGER PRIMARY KEY AUTOINCREMENT,
  day TEXT NOT NULL,
  id TEXT NOT NULL,
  direction TEXT NOT NULL,
  arrival REAL,
  arrival_low REAL,
  arrival_high REAL,
  due REAL,
  carrier TEXT,
  UNIQUE (day, id)
) STRICT;

-- A load follows its truck to a new id, and to another day.
CREATE TABLE dock_loads (
  row_id INTEGER PRIMARY KEY AUTOINCREMENT,
  day TEXT NOT NULL,
  truck TEXT NOT NULL,
  product TEXT NOT NULL REFERENCES products (id) ON UPDATE CASCADE,
  pallets INTEGER NOT NULL,
  to_truck TEXT,
  FOREIGN KEY (day, truck) REFERENCES dock_trucks (day, id) ON UPDATE CASCADE,
  FOREIGN KEY (day, to_truck) REFERENCES dock_trucks (day, id) ON UPDATE CASCADE
) STRICT;
CREATE INDEX dock_loads_truck ON dock_loads (day, truck);
CREATE INDEX dock_loads_to_truck ON dock_loads (day, to_truck);
CREATE INDEX dock_loads_product ON dock_loads (product);
