import masterData from './001-master-data.ts';
import days from './002-days.ts';
import runs from './003-runs.ts';
import releases from './004-releases.ts';
import whatIfs from './005-what-ifs.ts';
import travel from './006-travel.ts';
import importMappings from './007-import-mappings.ts';
import depotId from './008-depot-id.ts';
import history from './009-history.ts';
import driversAndPlannedIds from './010-drivers-and-planned-ids.ts';
import typing from './011-typing.ts';
import orderSources from './012-order-sources.ts';
import masterKeys from './013-master-keys.ts';
import dayEvents from './014-day-events.ts';
import safeDefaults from './015-safe-defaults.ts';
import docks from './016-docks.ts';
import parts from './017-parts.ts';
import roadsAndSlowHours from './018-roads-and-slow-hours.ts';
import carriers from './019-carriers.ts';
import languages from './020-languages.ts';
import regularRoutes from './021-regular-routes.ts';
import timeFigures from './022-time-figures.ts';
import deletions from './023-deletions.ts';

/**
 * A store's version is how many of these it has had. Add new ones at the end, and never change one that was released.
 */
export const MIGRATIONS: readonly string[] = [
  // The migrations must stay in the order of their numbers.
  masterData,
  days,
  runs,
  releases,
  whatIfs,
  travel,
  importMappings,
  depotId,
  history,
  driversAndPlannedIds,
  typing,
  orderSources,
  masterKeys,
  dayEvents,
  safeDefaults,
  docks,
  parts,
  roadsAndSlowHours,
  carriers,
  languages,
  regularRoutes,
  timeFigures,
  deletions,
];
