// A run whose `dock_slots` is NULL gets these figures once it is a day's current release.
export default `
ALTER TABLE run_figures ADD COLUMN dock_slots INTEGER;
ALTER TABLE run_figures ADD COLUMN dock_min REAL;
ALTER TABLE run_figures ADD COLUMN yard_min REAL;
ALTER TABLE run_figures ADD COLUMN late_orders INTEGER;
ALTER TABLE run_figures ADD COLUMN least_slack_min REAL;
ALTER TABLE run_suppliers ADD COLUMN late_orders INTEGER;
`;
