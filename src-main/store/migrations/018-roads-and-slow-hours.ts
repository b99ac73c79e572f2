const slowHoursFollow = (table: string): string => `
CREATE TRIGGER slow_hours_follow_${table} AFTER UPDATE OF id ON ${table} WHEN new.id <> old.id BEGIN
  UPDATE slow_hours
  SET sites_json = (SELECT json_group_array(iif(value = old.id, new.id, value)) FROM json_each(sites_json))
  WHERE EXISTS (SELECT 1 FROM json_each(sites_json) WHERE value = old.id);
END;`;

// The one table of road times that a store had serves every size until theirs have been worked out.
export default `
ALTER TABLE road_table RENAME TO one_road_table;

CREATE TABLE road_table (
  -- The heaviest size's table is the first.
  id INTEGER PRIMARY KEY,
  -- A hash of the network and the speeds that it was worked out for.
  basis TEXT NOT NULL,
  truck_json TEXT NOT NULL,
  trucks_json TEXT NOT NULL,
  points_json TEXT NOT NULL,
  off_road_m_json TEXT NOT NULL,
  barred_json TEXT NOT NULL,
  stopped_short_json TEXT NOT NULL,
  km BLOB NOT NULL,
  minutes BLOB NOT NULL,
  toll_km BLOB
) STRICT;

INSERT INTO road_table
SELECT id, basis, truck_json, '[]', points_json, off_road_m_json, '[]', '[]', km, minutes, NULL FROM one_road_table;
DROP TABLE one_road_table;

ALTER TABLE office_table ADD COLUMN toll_km BLOB;
ALTER TABLE travel_corrections ADD COLUMN toll_km REAL;

CREATE TABLE slow_hours (
  name TEXT PRIMARY KEY,
  weekdays_json TEXT NOT NULL,
  hours_json TEXT NOT NULL,
  speed_factor REAL NOT NULL,
  -- The ids of the depot or of suppliers. NULL for all roads.
  sites_json TEXT
) STRICT;
${slowHoursFollow('depot')}
${slowHoursFollow('suppliers')}
`;
