-- Which Dockplan's reading a saved plan and its input were made for. Older ones are upgraded when they are read.
ALTER TABLE plans ADD COLUMN version INTEGER NOT NULL DEFAULT 1;
ALTER TABLE trials ADD COLUMN version INTEGER NOT NULL DEFAULT 1;
