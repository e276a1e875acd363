import { openShop } from './helpers/api';
import { openJugShop } from './helpers/sales';
import { expectHeading, field, press } from './helpers/steps';
import { expect, test } from './helpers/test';

test.use({ locale: 'es-ES' });

test('a Spanish browser gets Spanish text, prices and errors, until English is selected @long', async ({
  page,
  request,
}) => {
  const { jug } = await openJugShop({ request });
  await page.goto(`/products/${jug.slug}`);
  await expect(page.getByRole('main')).toContainText(/40,00\sUS\$/);

  await openShop(page);
  await page.goto('/seller/shop-page');
  await field(page, 'Nombre de la tienda').fill('');
  await press(page, 'Guardar perfil');
  await expect(field(page, 'Nombre de la tienda')).toHaveAccessibleDescription(
    'Este campo es obligatorio.',
  );

  await page.goto('/cart');
  await field(page, 'Idioma').selectOption('English');
  await expect(page.locator('html')).toHaveAttribute('lang', /^en/);
  await page.goto('/account');
  await expectHeading(page, 'Your account');
});
