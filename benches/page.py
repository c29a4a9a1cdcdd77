"""Times the page that `.ci/dist web` made: .ci/python benches/page.py

It prints each figure beside its target, and fails if one is missed.
"""

import statistics
import sys
import time
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parents[1] / "tests/dist"))

from browser import SCREEN, Tab, chromium
from places import native
from playwright.sync_api import Playwright, sync_playwright

RUNS = 7
PLACES = 30_000
# Notes the page's own clock whenever the answer changes.
STOPWATCH = """new MutationObserver((changes) => {
  if (changes.some(({ target }) => target.id === "answer" && target.textContent)) {
    window.answered?.(performance.now());
  }
}).observe(document, { childList: true, subtree: true });
window.next = () => new Promise((resolve, reject) => {
  window.answered = resolve;
  setTimeout(reject, 60000, new Error("no answer within a minute"));
});
window.first = next();"""
FOLLOW = """async (link) => {
  const [answer, start] = [next(), performance.now()];
  location.hash = link;
  const answered = await answer;
  // The window has drawn by the end of the next frame.
  await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  return [answered, performance.now()].map((time) => (time - start) / 1000);
}"""


def follow(tab: Tab, link: str) -> list[float]:
    """Seconds until the answer is in the document, and until the grid is drawn too."""
    tab.until("ready").page.wait_for_timeout(1000)
    return tab.page.evaluate(FOLLOW, link)


def one_run(playwright: Playwright) -> tuple[float, ...]:
    """Seconds to the first answer in a new browser; then those for e, in the page and natively."""
    link = f"#e&digits={PLACES}&engine=grid"
    with chromium(playwright) as browser:
        tab = Tab(browser.new_context(viewport=SCREEN))
        tab.page.add_init_script(STOPWATCH)
        first = tab.open("#70!").page.evaluate("first") / 1000
        cold, drawn = follow(tab, link)
        answer = tab.text("answer")
        # By now the browser has compiled and optimised what e needs.
        follow(tab, "#70!")
        warm, _ = follow(tab, link)
        again = tab.text("answer")
    start = time.perf_counter()
    printed = native("calc", "e", "--digits", PLACES, "--engine", "grid", "--threads", 1)
    natively = time.perf_counter() - start
    assert answer == again == printed
    return first, cold, drawn, warm, natively, natively / cold, natively / warm


def main() -> None:
    with sync_playwright() as playwright:
        runs = [one_run(playwright) for _ in range(RUNS)]
    first, cold, drawn, warm, natively, *ratios = zip(*runs, strict=True)
    for name, figures, target in [
        ("first answer, seconds from opening", first, "at most 3"),
        (f"e to {PLACES} places, seconds to #answer", cold, "none"),
        ("... until the grid is drawn too", drawn, "none"),
        ("... to #answer, the second time", warm, "none"),
        ("... natively, on one thread", natively, "none"),
        ("the page's speed / native speed", ratios[0], "at least 1/3"),
        ("... the second time", ratios[1], "at least 1/3"),
    ]:
        spread = f"{min(figures):.3f} to {max(figures):.3f}"
        print(f"{name:42} {statistics.median(figures):6.3f} ({spread}); target: {target}")
    if statistics.median(first) > 3 or min(map(statistics.median, ratios)) < 1 / 3:
        sys.exit("a target was missed")


if __name__ == "__main__":
    main()
