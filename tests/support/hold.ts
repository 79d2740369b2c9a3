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

/**
 * Makes the store's writes wait from the moment that the next file is saved or the next job is printed, which is
 * just before the app can record it. Returns the way to let them go on.
 */
export async function holdAfterOutput(page: Page): Promise<() => Promise<void>> {
  const gate = await page.evaluateHandle(() => {
    const { promise: opened, resolve: open } = Promise.withResolvers<void>();
    const { encrypt } = SubtleCrypto.prototype;
    const close = (): void => {
      SubtleCrypto.prototype.encrypt = function (...args) {
        return opened.then(() => encrypt.apply(this, args));
      };
    };
    const { click } = HTMLElement.prototype;
    HTMLAnchorElement.prototype.click = function () {
      close();
      click.call(this);
    };
    addEventListener('beforeprint', close);
    return { open };
  });
  return () => gate.evaluate(({ open }) => open());
}
