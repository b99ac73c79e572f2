export default `
-- What was deleted here or at another workstation. Carriers, vehicles, suppliers and packaging are named by their keys.
CREATE TABLE deletions (
  kind TEXT NOT NULL,
  date TEXT NOT NULL,
  name TEXT NOT NULL,
  carrier TEXT,
  vehicle TEXT,
  supplier TEXT,
  box_type TEXT,
  pallet_type TEXT,
  amount REAL,
  turn INTEGER NOT NULL
) STRICT;
CREATE INDEX deletions_by_day ON deletions (kind, date, name);

-- A report that came from another workstation has changed no order and no hours here.
ALTER TABLE day_events ADD COLUMN is_merged INTEGER;
`;
