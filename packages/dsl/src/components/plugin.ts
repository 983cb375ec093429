import {
  ComponentInstallerToken,
  asVariant,
  buildComponent,
  definePlugin,
  defineWord,
  installComponent as install,
  type Component,
  type Plugin,
} from "@ruiby/kernel";

/**
 * Builds a component in the current container, and returns it. `remove` and `sloti` accept it like a widget.
 * @example
 * ```ts
 * class Clicks extends Component {
 *   readonly count = new DynVar(0);
 *   component() {
 *     buttoni(this.count.map((count) => `${count} clicks`), () => this.count.value++);
 *   }
 * }
 * installComponent(new Clicks());
 * ```
 */
export const installComponent = defineWord("installComponent", <C extends Component>(instance: C): C =>
  install(instance),
);

/** Installs every component of an app, also those of `componentWord`, through the overrides of `installComponent`. */
export const componentsPlugin: Plugin = definePlugin({
  name: "components",
  isDefault: true,
  words: [installComponent],
  setup(container) {
    container.register(ComponentInstallerToken, {
      useValue: (instance) => asVariant(installComponent, buildComponent)(instance),
    });
  },
});
