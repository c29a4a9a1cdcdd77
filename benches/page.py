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
window.next = () => new Promise((resolve) => { window.answered = resolve; });
window.first = next();"""
FOLLOW = """async (link) => {
  const [answer, start] = [next(), performance.now()];
  location.hash = link;
  return (await answer) - start;
}"""


def one_run(playwright: Playwright) -> tuple[float, float, float, float]:
    """Seconds to the first answer in a new browser; then seconds for e, in the page and natively."""
    with chromium(playwright) as browser:
        tab = Tab(browser.new_context(viewport=SCREEN))
        tab.page.add_init_script(STOPWATCH)
        first = tab.open("#70!").page.evaluate("first") / 1000
        tab.until("ready").page.wait_for_timeout(1000)
        in_page = tab.page.evaluate(FOLLOW, f"#e&digits={PLACES}&engine=grid") / 1000
        answer = tab.text("answer")
    start = time.perf_counter()
    printed = native("calc", "e", "--digits", PLACES, "--engine", "grid", "--threads", 1)
    natively = time.perf_counter() - start
    assert answer == printed
    return first, in_page, natively, natively / in_page


def main() -> None:
    with sync_playwright() as playwright:
        first, in_page, natively, ratio = zip(
            *(one_run(playwright) for _ in range(RUNS)), strict=True
        )
    for name, figures, target in [
        ("first answer, seconds from opening", first, "at most 3"),
        (f"e to {PLACES} places, seconds in the page", in_page, "none"),
        ("... natively, on one thread", natively, "none"),
        ("... the page's speed / native speed", ratio, "at least 1/3"),
    ]:
        spread = f"{min(figures):.3f} to {max(figures):.3f}"
        print(f"{name:42} {statistics.median(figures):6.3f} ({spread}); target: {target}")
    if statistics.median(first) > 3 or statistics.median(ratio) < 1 / 3:
        sys.exit("a target was missed")


if __name__ == "__main__":
    main()
