import { Keyboard } from '../support/keyboard.ts';
import { textOf } from '../support/mailroom.ts';
import { expect, firstRunTest as test } from '../support/office.ts';
import { ADA, MANOR, OFFICE } from '../support/people.ts';
import { zoomedViewport } from '../support/session.ts';

for (const isZoomed of [false, true]) {
  test(`the main job by keyboard alone${isZoomed ? ', at 200% zoom' : ''}`, async ({
    app,
    desk,
    mailroom,
  }) => {
    const { page } = app;
    const keys = new Keyboard(page);
    const enter = (): Promise<void> => page.keyboard.press('Enter');
    if (isZoomed) await page.setViewportSize(zoomedViewport);

    await keys.press(desk.control('Set up this office'));
    await keys.save(desk.form('Set up this office'), OFFICE);
    await keys.expectFocusOn(desk.control('Print it'));
    await keys.save(desk.form('Recovery key'), { 'I have put the recovery key somewhere safe': true });

    await expect(desk.main).toBeFocused();
    await keys.press(desk.control('Add a member'));
    await keys.expectFocusOn(desk.form('Add a member').field('First name'));
    await keys.save(desk.form('Add a member'), ADA);

    await keys.expectFocusOn(desk.control('Record the admission'));
    await enter();
    await keys.press(desk.control('Add a provider that is not listed'));
    await keys.save(desk.form('Add a provider'), MANOR);
    await keys.expectFocusOn(desk.form('Admitted').field('Provider'));
    await keys.save(desk.form('Admitted'), { 'Admitted on': '03022026' });

    await keys.expectFocusOn(desk.control('Set patient pay'));
    await enter();
    await keys.expectFocusOn(desk.form('Set patient pay').field('Social Security'));
    await page.keyboard.type('1500\n');

    await keys.expectFocusOn(desk.control('Review and print'));
    await enter();
    await keys.expectFocusOn(desk.control('AS-O-116 billing letter'));
    await enter();
    await expect(desk.panel('Detail')).toBeFocused();
    await app.printed(() => keys.press(desk.control('Print')));
    await keys.expectFocusOn(desk.control('Yes, mark as mailed today'));
    await enter();
    await expect(mailroom.dialog).toBeHidden();

    await keys.expectFocusOn(desk.control('AS-O-116 billing letter'));
    await keys.press(desk.control('Notice of Obligation'), 'Shift+Tab');
    const notice = await app.savedFile(() => keys.press(desk.control('Save as PDF')));
    expect(await textOf(notice)).toContain('$1,460.00');
    await keys.expectFocusOn(mailroom.dialog.getByRole('button', { name: 'Mark as mailed today' }));
    await enter();
    await expect(desk.rows('Letters')).toHaveText([/Mailed$/, /Mailed$/]);

    const menu = desk.control('Record what happened');
    await keys.press(menu, 'Shift+Tab');
    await expect(page.getByRole('menuitem').first()).toBeFocused();
    await page.keyboard.press('Escape');
    await keys.expectFocusOn(menu);
  });
}
