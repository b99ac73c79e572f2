import sharp from 'sharp';
import { solve } from './support/commands.ts';
import { expect, test } from './support/desk.ts';
import { button, expectAccessible, goTo, openSample } from './support/steps.ts';

/** Where a picture shows a delivery's blue, which is also the colour of a pallet's first order. */
async function bluePoints(picture) {
  const { data, info } = await sharp(await picture.screenshot())
    .removeAlpha()
    .raw()
    .toBuffer({ resolveWithObject: true });
  const points = [];
  // Below the key to the colours, and inside the focus ring.
  for (let y = 60; y < info.height - 4; y++) {
    for (let x = 4; x < info.width - 4; x++) {
      const at = 3 * (y * info.width + x);
      if (data[at + 2] - data[at] > 50) points.push({ x, y });
    }
  }
  return points;
}

test(
  'a truck is drawn in 3D, turned, and opened box by box; without WebGL, in 2D',
  { tag: '@thorough' },
  async ({ desk }) => {
    const { page } = desk;
    const picture = page.getByRole('img', { name: 'in 3D' });
    const blue = async () => (await bluePoints(picture)).length;
    await openSample(page);
    await solve(page, 1);
    await goTo(page, 'Plan');
    await page.getByRole('tab', { name: 'Truck' }).click();
    await expect.poll(blue).toBeGreaterThan(1000);
    await expectAccessible(page, 'truck-3d');

    const before = await blue();
    await picture.press('ArrowLeft');
    await expect.poll(blue).not.toBe(before);

    const points = await bluePoints(picture);
    await picture.click({ position: points[Math.floor(points.length / 2)] });
    await expect(page.getByLabel('Look into a pallet')).not.toHaveValue('');
    await expectAccessible(page, 'pallet-3d');
    await page.getByRole('slider').press('Home');
    await expect.poll(blue).toBe(0);
    await page.getByRole('slider').press('ArrowRight');
    await expect(page.getByText(/^Box 1 of/)).toBeVisible();
    await expect.poll(blue).toBeGreaterThan(100);

    await picture
      .locator('canvas')
      .evaluate((canvas) => canvas.getContext('webgl2').getExtension('WEBGL_lose_context').loseContext());
    await expect(button(page, '3D')).toBeDisabled();
    await expect(page.getByRole('img', { name: 'from above' }).locator('.block')).toHaveCount(2 * (1 + 1));
  },
);
