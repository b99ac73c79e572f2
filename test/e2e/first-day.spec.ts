import { expect, test } from './support/desk.ts';
import { followFirstDay } from './support/first-day.ts';

test("the guide's first day leads to a re-planned release, as it says", { tag: '@thorough' }, async ({ desk }) => {
  await followFirstDay(desk.page, () => {});
  await expect(desk.page.frameLocator('iframe').locator('body')).toContainText(/Plan version 2.*7\.5T-3/s);
});
