export default `
ALTER TABLE depot ADD COLUMN docks__count INTEGER;
ALTER TABLE depot ADD COLUMN docks__fixed_min REAL;
ALTER TABLE depot ADD COLUMN docks__min_per_pallet REAL;
ALTER TABLE suppliers ADD COLUMN max_vehicles INTEGER;
ALTER TABLE suppliers ADD COLUMN ready_at ANY;
ALTER TABLE suppliers ADD COLUMN due_by ANY;
`;
