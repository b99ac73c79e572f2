/** Where F1 opens the manual, by screen. A topic is "page/anchor". */
export const TOPICS: Record<string, string> = {
  start: 'master-data/',
  days: 'daily-routine/',
  'standing-orders': 'orders/standing-orders',
  plan: 'plans/',
  print: 'sheets/',
  today: 'today/',
  history: 'history/history',
  compare: 'history/compare',
  trends: 'history/trends',
  actuals: 'history/actual-times',
  suppliers: 'master-data/',
  carriers: 'carriers/',
  invoices: 'invoices/',
  fleet: 'master-data/',
  packaging: 'master-data/',
  parts: 'parts/',
  depot: 'master-data/',
  travel: 'travel/',
  settings: 'settings/',
  backups: 'administration/',
};

export const topicOf = (screen = 'days'): string => TOPICS[screen] ?? TOPICS.days;
