import { defineComponent, h, onMounted, resolveComponent } from "vue";

/** Stands for each `pre` of Nuxt Content. One that we did not render goes to the site's own component. */
export default defineComponent({
  inheritAttrs: false,
  setup(_props, { attrs, slots }) {
    // @ts-expect-error: the site's bundler finds the package.
    onMounted(() => import("fenceline/client/auto"));
    return () => {
      const { innerHTML } = attrs;
      if (typeof innerHTML !== "string") return h(resolveComponent("ProsePre"), attrs, slots);
      return innerHTML ? h("div", { class: "fl-blocks", innerHTML }) : null;
    };
  },
});
