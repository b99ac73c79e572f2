import { actualsScreen } from './features/actuals/screen.ts';
import { backupsScreen } from './features/backups/screen.ts';
import { carriersScreen } from './features/carriers/screen.ts';
import { compareScreen } from './features/compare/screen.ts';
import { daysScreen } from './features/days/screen.ts';
import { depotScreen } from './features/depot/screen.ts';
import { fleetScreen } from './features/fleet/screen.ts';
import { historyScreen } from './features/history/screen.ts';
import { invoicesScreen } from './features/invoices/screen.ts';
import { standingOrdersScreen } from './features/orders/screen.ts';
import { packagingScreen } from './features/packaging/screen.ts';
import { partsScreen } from './features/parts/screen.ts';
import { planScreen } from './features/plan/screen.ts';
import { printScreen } from './features/print/screen.ts';
import { regularScreen } from './features/regular/screen.ts';
import { settingsScreen } from './features/settings/screen.ts';
import { todayScreen } from './features/today/screen.ts';
import { travelScreen } from './features/travel/screen.ts';
import { suppliersScreen } from './features/suppliers/screen.ts';
import { trendsScreen } from './features/trends/screen.ts';
import type { Screen } from './shell/screen.ts';

/** Within each section, the screens are in the order of the navigation. The app opens on the first. */
export const screens: Screen[] = [
  daysScreen,
  planScreen,
  printScreen,
  todayScreen,
  historyScreen,
  compareScreen,
  trendsScreen,
  actualsScreen,
  invoicesScreen,
  suppliersScreen,
  fleetScreen,
  carriersScreen,
  packagingScreen,
  partsScreen,
  depotScreen,
  travelScreen,
  standingOrdersScreen,
  regularScreen,
  settingsScreen,
  backupsScreen,
];
