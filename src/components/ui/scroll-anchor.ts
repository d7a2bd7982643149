/** Keeps an element still while the content above it changes height. The browser's own anchoring fails when its node is replaced. */
export class ScrollAnchor {
  private held: {element: Element; top: number} | undefined;
  private readonly observer = new ResizeObserver(() => {
    if (!this.held) return;
    const top = pageTop(this.held.element);
    scrollBy({top: top - this.held.top, behavior: "instant"});
    this.held.top = top;
  });

  hold(element: Element): void {
    this.held = {element, top: pageTop(element)};
    document.documentElement.style.overflowAnchor = "none";
    this.observer.observe(document.querySelector("main")!);
  }

  release(): void {
    this.held = undefined;
    document.documentElement.style.overflowAnchor = "";
    this.observer.disconnect();
  }
}

function pageTop(element: Element): number {
  return element.getBoundingClientRect().top + scrollY;
}
