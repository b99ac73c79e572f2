export default `
-- What was typed and is not saved. A list is a table's name, with a day or a scenario where it has many lists. No
-- foreign key ties a row to its scenario, since it must come back when the scenario's deletion is undone.
CREATE TABLE unfinished_rows (
  list TEXT NOT NULL,
  key TEXT NOT NULL,
  texts_json TEXT NOT NULL,
  saved_json TEXT NOT NULL,
  faults_json TEXT NOT NULL,
  PRIMARY KEY (list, key)
) STRICT;

-- The driver's planned rest at a stop, before its service and after. NULL until it is read from the released plan.
ALTER TABLE actuals ADD COLUMN planned__rest__before_min REAL;
ALTER TABLE actuals ADD COLUMN planned__rest__after_min REAL;
`;
