import { diffLines } from 'diff';
import { eventually } from '../harness/support';

/** The lines that a diff would show, without their indentation. */
export function changedLines(before, after) {
  return diffLines(before, after).filter(({ added, removed }) => added || removed)
    .flatMap(({ added, value }) => value.replace(/\n$/, '').split('\n').map((line) => `${added ? '+' : '-'} ${line.trim()}`));
}

/** Drives the designer that shows the component `someName`, with real mouse events. */
export async function designerOf(workbench, someName) {
  const part = (name) => `.part[data-name="${name}"]`;
  const frame = await workbench.webview(part(someName));
  const { mouse } = workbench.page;
  /** In the window's coordinates. The overlay is made anew for every picture, so a miss is tried again. */
  const boxOf = async (name) => (await frame.locator(part(name)).boundingBox()) ?? boxOf(name);
  const centreOf = async (name) => {
    const { x, y, width, height } = await boxOf(name);
    return { x: x + width / 2, y: y + height / 2 };
  };
  return {
    frame,
    boxOf,
    centreOf,
    async click(name, options) {
      const { x, y } = await centreOf(name);
      await mouse.click(x, y, options);
      await frame.locator(`${part(name)}.selected`).waitFor();
    },
    /** `onTheWay` runs with the button still down. */
    async drag(from, to, onTheWay) {
      await mouse.move(from.x, from.y);
      await mouse.down();
      await mouse.move(to.x, to.y, { steps: 6 });
      await onTheWay?.();
      await mouse.up();
    },
    /** Searches the palette, and gives where the item then is. */
    async paletteItem(label) {
      await frame.getByRole('searchbox').fill(label);
      const item = frame.locator('.palette').getByRole('button', { name: label, exact: true }).first();
      await item.hover();
      const { x, y, height } = await item.boundingBox();
      return { x: x + 20, y: y + height / 2 };
    },
    async typeInPlace(text) {
      await workbench.page.keyboard.press('F2');
      await frame.locator('.in-place').fill(text);
      await workbench.page.keyboard.press('Enter');
    },
    /** Types into the Properties view, once it shows that component. */
    async setProperty(name, property, value) {
      const sheet = await workbench.webview(`.sheet-heading b:text-is("${name}")`);
      const field = sheet.locator(`[data-property="${property}"] :is(textarea, input[type=text])`).first();
      await field.fill(value);
      await field.press('Enter');
      return sheet;
    },
  };
}

/**
 * Saves until `holds`, and then waits for VS Code to count every file as saved.
 * It takes an undo that comes while it is still saving for a return to the saved text.
 */
export async function saveUntil({ page }, what, holds) {
  await eventually(what, async () => (await page.keyboard.press('Control+s'), holds()));
  await allSaved(page);
}

export const allSaved = (page) => page.locator('.activitybar [aria-label*="unsaved"]').first().waitFor({ state: 'detached' });
