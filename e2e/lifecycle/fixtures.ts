import { test as base } from '@playwright/test';
import { findPlace, launch, type Instance, type Place, type Variables } from '../support/instance';

interface Launcher {
  place: Place;
  /** Runs `npm start` without the demo, on the test's own ports and data folder by default. */
  start(variables?: Variables, place?: Place): Instance;
  anotherPlace(): Promise<Place>;
}

export const test = base.extend<{ launcher: Launcher }>({
  // eslint-disable-next-line no-empty-pattern -- Playwright requires a destructuring pattern.
  launcher: async ({}, use) => {
    const instances: Instance[] = [];
    const ownPlace = await findPlace();
    const places = [ownPlace];

    await use({
      place: ownPlace,
      start(variables, place = ownPlace) {
        const instance = launch(place, { DEMO: '0', ...variables });
        instances.push(instance);
        return instance;
      },
      async anotherPlace() {
        const place = await findPlace();
        places.push(place);
        return place;
      },
    });

    await Promise.all(instances.map((instance) => instance.stop()));
    await Promise.all(places.map((place) => place.remove()));
  },
});
