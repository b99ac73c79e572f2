/** Where F1 opens the manual, by screen. A topic is "page/anchor". */
export const TOPICS: Record<string, string> = {
  start: 'first-day/',
  days: 'morning/',
  'standing-orders': 'orders/standing-orders',
  plan: 'plans/',
  print: 'sheets/',
  today: 'today/',
  history: 'week/history',
  compare: 'week/compare',
  trends: 'week/trends',
  actuals: 'week/actual-times',
  suppliers: 'setting-up/suppliers',
  carriers: 'carriers/',
  invoices: 'months-end/',
  fleet: 'setting-up/the-fleet',
  packaging: 'setting-up/packaging',
  parts: 'parts/',
  depot: 'setting-up/the-depot',
  regular: 'regular-routes/',
  travel: 'travel/',
  settings: 'settings/',
  backups: 'administration/',
};

/** Before there is a company there is no screen, and the user is new, so the manual opens at its start. */
export const topicOf = (screen = 'start'): string => TOPICS[screen] ?? TOPICS.days;
