import { ClockToken, currentApp, definePlugin, token } from "@ruiby/dsl";

const CountToken = token<number>("count");

// @ts-expect-error A token that had become `any` would take this.
export const notAToken: typeof CountToken = 3;

// @ts-expect-error The service has the token's type.
export const count = (): string => currentApp().get(CountToken);

export const clocks = definePlugin({
  name: "clocks",
  // @ts-expect-error So it has in the container.
  setup: (container) => container.resolve(ClockToken).noSuchMethod(),
});
