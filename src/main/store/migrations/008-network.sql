ALTER TABLE vehicle_types ADD COLUMN volume REAL;
-- A list of ids, so it is no foreign key.
ALTER TABLE vehicle_types ADD COLUMN products TEXT;

CREATE TABLE crossdocks (
  row_id INTEGER PRIMARY KEY AUTOINCREMENT,
  place TEXT NOT NULL UNIQUE REFERENCES places (id) ON UPDATE CASCADE,
  open_cost REAL,
  capacity REAL,
  status TEXT
) STRICT;

CREATE TABLE demand (
  row_id INTEGER PRIMARY KEY AUTOINCREMENT,
  customer TEXT NOT NULL REFERENCES places (id) ON UPDATE CASCADE,
  product TEXT NOT NULL REFERENCES products (id) ON UPDATE CASCADE,
  quantity INTEGER NOT NULL
) STRICT;
CREATE INDEX demand_customer ON demand (customer);

CREATE TABLE supply (
  row_id INTEGER PRIMARY KEY AUTOINCREMENT,
  supplier TEXT NOT NULL REFERENCES places (id) ON UPDATE CASCADE,
  product TEXT NOT NULL REFERENCES products (id) ON UPDATE CASCADE,
  quantity INTEGER NOT NULL
) STRICT;
CREATE INDEX supply_supplier ON supply (supplier);

CREATE TABLE fleet (
  row_id INTEGER PRIMARY KEY AUTOINCREMENT,
  crossdock TEXT NOT NULL REFERENCES places (id) ON UPDATE CASCADE,
  vehicle_type TEXT NOT NULL REFERENCES vehicle_types (id) ON UPDATE CASCADE,
  count INTEGER NOT NULL,
  UNIQUE (crossdock, vehicle_type)
) STRICT;
