/**
 * The page's only script. It is copied into the page as text, so it may use nothing from outside its own body.
 * Everything is already in the page: it only chooses what is shown.
 */
export function enableStepping(): void {
  const all = (within: ParentNode, selector: string) => [...within.querySelectorAll<HTMLElement>(selector)];

  /** Scrolls a list or a picture, and never the page. */
  function reveal(element: Element | undefined): void {
    const box = element?.closest(".events, .scroll");
    if (!element || !box) return;
    const [inner, outer] = [element.getBoundingClientRect(), box.getBoundingClientRect()];
    if (inner.left < outer.left || inner.right > outer.right)
      box.scrollLeft += inner.left - outer.left - (outer.width - inner.width) / 2;
    if (inner.top < outer.top || inner.bottom > outer.bottom)
      box.scrollTop += inner.top - outer.top - (outer.height - inner.height) / 2;
  }

  function lightChart(lifecycle: HTMLElement, step: number, wanted: string | undefined): void {
    const chips = all(lifecycle, `[data-panel="${step}"] [data-order]`);
    const chosen = chips.find((chip) => chip.dataset.order === wanted) ?? chips[0];
    for (const chip of chips) chip.setAttribute("aria-pressed", String(chip === chosen));
    const active = chosen?.dataset.states?.split(" ") ?? [];
    for (const state of all(lifecycle, "[data-state]"))
      state.classList.toggle("lit", active.includes(state.dataset.state as string));
    reveal(all(lifecycle, ".lit")[0]);
  }

  function connect(story: HTMLElement): (by: number) => void {
    const buttons = all(story, "button[data-step]");
    let step = Number(story.dataset.opensAt);
    let order: string | undefined;
    const show = (wanted: number): void => {
      step = Math.max(0, Math.min(buttons.length - 1, wanted));
      for (const panel of all(story, "[data-panel]")) panel.hidden = panel.dataset.panel !== String(step);
      for (const link of all(story, "[data-step]"))
        link.classList.toggle("current", link.dataset.step === String(step));
      for (const button of buttons) button.setAttribute("aria-current", button === buttons[step] ? "step" : "false");
      for (const link of all(story, ".current")) reveal(link);
      for (const lifecycle of all(story, ".lifecycle")) lightChart(lifecycle, step, order);
    };
    story.addEventListener("click", ({ target }) => {
      const control = (target as Element).closest<HTMLElement>("[data-step], [data-move], [data-order]")?.dataset;
      if (!control) return;
      order = control.order ?? order;
      show(Number(control.step ?? step) + Number(control.move ?? 0));
    });
    show(step);
    return (by) => {
      const inList = buttons.includes(document.activeElement as HTMLElement);
      show(step + by);
      if (inList) buttons[step]?.focus({ preventScroll: true });
    };
  }

  document.documentElement.classList.add("scripted");
  const stories = all(document, ".story").map((element) => ({ element, move: connect(element) }));
  const heightInView = ({ element }: { element: Element }): number => {
    const { top, bottom } = element.getBoundingClientRect();
    return Math.min(bottom, window.innerHeight) - Math.max(top, 0);
  };
  const ANYWHERE: Record<string, number> = { ArrowLeft: -1, ArrowRight: 1 };
  const IN_LIST: Record<string, number> = { ...ANYWHERE, ArrowUp: -1, ArrowDown: 1, Home: -Infinity, End: Infinity };

  document.addEventListener("keydown", (event) => {
    const target = event.target as Element;
    const scrollsItself = target.matches(".scroll") && target.scrollWidth > target.clientWidth;
    const by = (target.closest(".events") ? IN_LIST : ANYWHERE)[event.key];
    if (by === undefined || event.altKey || event.ctrlKey || event.metaKey || scrollsItself) return;
    const focused = stories.find((story) => story.element.contains(target) && heightInView(story) > 0);
    (focused ?? stories.toSorted((a, b) => heightInView(b) - heightInView(a))[0])?.move(by);
    event.preventDefault();
  });
}
