import type { Page } from '@playwright/test';

/**
 * Makes every call of a slow browser method wait, so that a test can act in the middle of long work however
 * fast the machine is. Returns the way to let it go on.
 */
export async function hold(
  page: Page,
  call: 'HTMLCanvasElement.toBlob' | 'SubtleCrypto.deriveKey',
): Promise<() => Promise<void>> {
  const gate = await page.evaluateHandle(([owner = '', name = '']) => {
    const { prototype } = Reflect.get(window, owner);
    const original = prototype[name];
    let open = (): void => {};
    const opened = new Promise<void>((resolve) => {
      open = resolve;
    });
    prototype[name] = function (...args: unknown[]): Promise<unknown> {
      return opened.then(() => original.apply(this, args));
    };
    return { open };
  }, call.split('.'));
  return () => gate.evaluate(({ open }) => open());
}
