import { expect, main, test } from './fixtures.ts';

test('the optimizer is fetched only when a fiddle asks for it, and its output runs', async ({ rosin, page }) => {
  const fetched: string[] = [];
  page.context().on('request', (request) => void (request.url().includes('on-demand') && fetched.push(request.url())));
  const mode = 'println(scala.scalajs.LinkingInfo.productionMode)';
  await rosin.open(main(`for (i <- 1 to 2) println(i); ${mode}`));
  await expect(rosin.out).toHaveText(['1', '2', 'false']);
  expect(fetched).toEqual([]);

  await rosin.editor.click();
  await page.keyboard.press('ControlOrMeta+Home');
  await page.keyboard.insertText('//> using jsMode full\n');
  await expect(rosin.out).toHaveText(['1', '2', 'true']);
  expect(fetched).toHaveLength(1);
});
